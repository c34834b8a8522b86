using System.Globalization;
using SuperGen.Reports.Results;
using SuperGen.Reports.Studies.Cases;

namespace SuperGen.Reports.Studies.Charts;

/// <summary>A parameter that can be an axis.</summary>
internal sealed class Parameter(CaseTable cases, int column)
{
    private readonly double[] levels = [.. Enumerable.Range(0, cases.Count).Select(index => cases.Value(index, column)).Distinct().Order()];

    public string Name => cases.Parameters[column];

    /// <summary>Its name in words, unless that would be another's too.</summary>
    public string Words => cases.Parameters.Count(other => InWords(other) == InWords(Name)) > 1 ? Name : InWords(Name);

    /// <summary>Such as <c>Price of steam (€/t)</c>.</summary>
    public string Title => Format.Heading(Capitalized(Words), cases.Measures.GetValueOrDefault(Name));

    /// <summary>Its different values, rising.</summary>
    public IReadOnlyList<double> Levels => levels;

    /// <summary>Whether every case gives it a value.</summary>
    public bool IsComplete => !double.IsNaN(levels[0]);

    public static List<Parameter> Varying(CaseTable cases) =>
        [.. cases.Parameters.Select((_, column) => new Parameter(cases, column)).Where(parameter => parameter.Levels.Count > 1)];

    public static string Text(double value) => (value + 0.0).ToString("G7", CultureInfo.InvariantCulture);

    public static string Text(double from, double to) => from == to ? Text(from) : $"{Text(from)} to {Text(to)}";

    public double Value(int index) => cases.Value(index, column);

    public int Level(int index) => Array.BinarySearch(levels, Value(index));

    /// <summary><c>units.Mill.fixed_cost</c> is <c>fixed cost of Mill</c>.</summary>
    private static string InWords(string name) => name.Split('.') is [_, .. { Length: > 0 } row, var column]
        ? $"{column.Replace('_', ' ')} of {string.Join('.', row)}"
        : name;

    private string Capitalized(string words) => words == Name ? words : char.ToUpperInvariant(words[0]) + words[1..];
}
