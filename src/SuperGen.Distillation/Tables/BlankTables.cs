using System.Text;
using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>The tables of a new problem: every name filled in, and every number left for the user.</summary>
public sealed class BlankTables
{
    private const string Source = "--components";

    /// <summary>Lists the components, lightest first, and every split of them.</summary>
    /// <exception cref="InputException">There are too few or too many names, or one cannot name a component.</exception>
    public BlankTables(IEnumerable<string> components)
    {
        Components = [.. components.Select(Names.Clean)];
        Check(Components);
        var notation = new SplitNotation(Components);
        List<string> splits = [.. notation.All.Select(notation.Name)];
        if (splits.Sum(split => (long)Encoding.UTF8.GetByteCount(split)) > TableLimits.FileBytes / 2)
        {
            throw new InputException(Source, "With names this long, the splits table would pass the limit on a file's size. Shorten them.");
        }

        SplitCount = splits.Count;
        Sheets =
        [
            Schemas.Components.SheetOf(Components.Select(name => new CellValue[] { name })),
            Schemas.Splits.SheetOf(splits.Select(split => new CellValue[] { split })),
            Schemas.Utilities.SheetOf([["steam", "hot"], ["water", "cold"]]),
        ];
    }

    /// <summary>
    /// The tables of a problem whose splits are derived: the components, with columns for their properties, and the utilities.
    /// </summary>
    public IReadOnlyList<Sheet> ShortcutSheets =>
    [
        Sheets[0] with
        {
            Headings = ["component", "flow (kmol/h)", "boiling_point (K)", "heat_of_vaporization (kJ/mol)", "molar_mass (kg/kmol)"],
        },
        Sheets[2] with { Headings = ["utility", "kind", "price ($/GJ)", "temperature (K)"] },
    ];

    /// <summary>The components' names, as the tables have them.</summary>
    public IReadOnlyList<string> Components { get; }

    /// <summary>How many splits the components have.</summary>
    public int SplitCount { get; }

    /// <summary>The tables, for <see cref="TableWriter.Save"/>.</summary>
    public IReadOnlyList<Sheet> Sheets { get; }

    private static void Check(IReadOnlyList<string> components)
    {
        if (components.Count is < 2 or > InputLimits.Components)
        {
            throw new InputException(Source, "Name at least 2 components, lightest first, as in propane,isobutane,butane. "
                + $"The limit is {InputLimits.Components}, and this list has {components.Count}.");
        }

        var unusable = components.Where(name => !SplitNotation.CanName(name) || name.Length > TableLimits.NameLength)
            .Select(name => $"{Names.Quote(name)} cannot name a component. "
                + $"Use 1 to {TableLimits.NameLength} characters, with a letter or a digit.");
        var repeated = components.GroupBy(Names.Key).Where(same => same.Count() > 1)
            .Select(same => $"{Names.Quote(same.Last())} is a duplicate. Name each component once.");
        if (unusable.Concat(repeated).Select(fault => new TableProblem(Source, null, null, fault)).ToList() is [_, ..] faults)
        {
            throw new InputException(faults);
        }
    }
}
