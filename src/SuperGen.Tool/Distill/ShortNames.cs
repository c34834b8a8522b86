using SuperGen.Distillation;
using SuperGen.Reports.Results;

namespace SuperGen.Tool.Distill;

/// <summary>Letters in place of the components' names, where those would make a flowsheet unreadable. Past Z, numbers.</summary>
internal sealed class ShortNames(IReadOnlyList<Component> components)
{
    private const int LongestFeedName = 26;
    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    public string Key => $"Short names: {string.Join(", ", components.Select((_, index) => Product(index)))}.";

    public static ShortNames? IfNeeded(IReadOnlyList<Component> components) =>
        components.Any(component => component.Name.Length > 1)
            && components.Sum(component => component.Name.Length + 1) - 1 > LongestFeedName
                ? new(components)
                : null;

    public string Of(Split split) => $"{Mixture(split.First, split.Cut)}/{Mixture(split.Cut + 1, split.Last)}";

    /// <summary>A pure product keeps its name, which makes the flowsheet its own key.</summary>
    public string Of(Range run) =>
        run.Start.Value + 1 == run.End.Value ? Product(run.Start.Value) : Mixture(run.Start.Value, run.End.Value - 1);

    private string Product(int index) => $"{Mixture(index, index)}: {components[index].Name}";

    private string Mixture(int first, int last) =>
        components.Count <= Letters.Length ? Letters[first..(last + 1)]
        : first == last ? Format.Count(first + 1)
        : $"{Format.Count(first + 1)}-{Format.Count(last + 1)}";
}
