using SuperGen.Reports.Results;

namespace SuperGen.Reports.Studies;

/// <summary>What a study's columns and axes are called.</summary>
/// <param name="DesignHeading">What a design's parts are called, such as <c>splits</c>.</param>
internal sealed record StudyWording(string DesignHeading)
{
    /// <summary>Whether the objective is the total cost, minimized.</summary>
    public bool IsCost { get; init; } = true;

    public bool Maximizes { get; init; }

    public string? Currency { get; init; }

    /// <summary>The named results of the unchanged model, in its order.</summary>
    public IReadOnlyList<(string Path, string? Measure)> Results { get; init; } = [];

    public static StudyWording Of(string designHeading, Superstructure structure, Presentation presentation) => new(designHeading)
    {
        IsCost = ReferenceEquals(structure.Objective, structure.Blocks[0].Block.TotalCost),
        Maximizes = structure.Maximizes,
        Currency = presentation.Currency ?? structure.Currency,
        Results = [.. structure.Results.Select(result => (result.Path, result.Measure))],
    };
}
