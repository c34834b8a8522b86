using SuperGen.Reports.Results;

namespace SuperGen.Reports;

/// <summary>A model, and how to word its answers.</summary>
/// <param name="model">The model.</param>
/// <param name="presentation">Its wording, tables and warnings; null for those that suit any model.</param>
public sealed class PresentedModel(Model model, Presentation? presentation = null)
{
    /// <summary>The model.</summary>
    public Model Model { get; } = model ?? throw new ArgumentNullException(nameof(model));

    /// <summary>Its wording, tables and warnings.</summary>
    public Presentation Presentation { get; } = presentation ?? new();

    /// <summary>The names by which a sweep stores a design and tells it from others; by default its counted blocks that are on.</summary>
    public Func<Solution, IReadOnlyList<string>>? DesignParts { get; init; }
}
