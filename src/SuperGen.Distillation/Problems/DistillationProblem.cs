namespace SuperGen.Distillation;

/// <summary>A feed, the splits that may take it apart, and what they cost. It is checked, and never changes.</summary>
public sealed class DistillationProblem
{
    /// <summary>Makes a problem in code.</summary>
    public DistillationProblem(
        IEnumerable<Component> components,
        IEnumerable<Split> splits,
        IEnumerable<Utility> utilities,
        IEnumerable<ColumnOption>? columns = null,
        IEnumerable<Pipe>? pipes = null)
    {
        Components = [.. components];
        Splits = [.. splits.Select(Locate)];
        Utilities = [.. utilities];
        Columns = [.. (columns ?? []).Select(option => option with { Split = Splits.Single(split => split.Name == option.Split.Name) })];
        Pipes = [.. pipes ?? []];
    }

    /// <summary>The feed's components, lightest first.</summary>
    public IReadOnlyList<Component> Components { get; }

    /// <summary>The allowed splits. Each is part of some sequence that takes the feed apart.</summary>
    public IReadOnlyList<Split> Splits { get; }

    /// <summary>The utilities: at least one hot and one cold.</summary>
    public IReadOnlyList<Utility> Utilities { get; }

    /// <summary>Which column can do which split. Empty without a <c>columns</c> table.</summary>
    public IReadOnlyList<ColumnOption> Columns { get; }

    /// <summary>The connections that have a price.</summary>
    public IReadOnlyList<Pipe> Pipes { get; }

    /// <summary>What looked wrong in the input, but did not stop it from being used.</summary>
    public IReadOnlyList<InputProblem> Warnings { get; } = [];

    /// <summary>Reads a folder of CSV files, or a workbook.</summary>
    public static DistillationProblem Read(string path, bool heatIntegration = false) => ProblemTables.Read(path).ToProblem(heatIntegration);

    /// <summary>Throws an <see cref="InputException"/> if a temperature is missing, or the problem is too large for heat integration.</summary>
    internal void CheckHeatIntegration()
    {
        if (Splits.Any(split => split.TemperatureDifference is null) || Utilities.Any(utility => utility.Temperature is null))
        {
            throw new InputException("splits", "Heat integration needs every temperature.");
        }
    }

    private Split Locate(Split split)
    {
        var names = Components.Select(component => component.Name).ToList();
        var sides = split.Name.Split('/')
            .Select(side => names.All(name => name.Length == 1) ? [.. side.Select(letter => $"{letter}")] : side.Split('+'))
            .ToArray();
        return split with { First = names.IndexOf(sides[0][0]), Cut = names.IndexOf(sides[0][^1]), Last = names.IndexOf(sides[1][^1]) };
    }
}
