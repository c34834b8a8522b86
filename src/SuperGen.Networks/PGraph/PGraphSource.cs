using System.Globalization;
using SuperGen.Tables;

namespace SuperGen.Networks.PGraph;

/// <summary>The file that is being read: the problem so far, and the mistakes in it by line.</summary>
internal sealed class PGraphSource(string file)
{
    private const int MostMistakes = 30;
    private const double LargestNumber = 1e15;

    private readonly List<TableProblem> mistakes = [];

    public PGraphProblem Problem { get; } = new();

    public void Error(int line, string message)
    {
        mistakes.Add(At(line, message));
        if (mistakes.Count == MostMistakes)
            ThrowIfWrong();
    }

    public void Warn(int line, string message) => Problem.Warnings.Add(At(line, message).ToString());

    /// <summary>For a mistake after which nothing more can be read.</summary>
    public TableException Fatal(int line, string message) => new([.. mistakes, At(line, message)]);

    public void ThrowIfWrong()
    {
        if (mistakes.Count > 0)
            throw new TableException(mistakes);
    }

    /// <summary>A number with a decimal point, or 0 after an error.</summary>
    public double Number(int line, string subject, string text)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) || double.IsNaN(value))
            Error(line, $"{subject} is {Names.Quote(text)}, which is not a number. Write digits with a decimal point, such as 1.5.");
        else if (Math.Abs(value) >= LargestNumber)
            Error(line, $"{subject} is {Names.Quote(text)}. Numbers must stay below 1e15.");
        else
            return value;
        return 0;
    }

    public void Add(PGraphMaterial material)
    {
        if (IsNew("material", material.Name, material.Line, Problem.Materials.GetValueOrDefault(material.Name)?.Line))
            Problem.Materials.Add(material.Name, material);
        CheckBounds($"Material {Names.Quote(material.Name)}", material.Line, material.Min, material.Max);
    }

    public void Add(PGraphUnit unit)
    {
        if (IsNew("unit", unit.Name, unit.Line, Problem.Units.GetValueOrDefault(unit.Name)?.Line))
            Problem.Units.Add(unit.Name, unit);
        CheckBounds($"Unit {Names.Quote(unit.Name)}", unit.Line, unit.Min, unit.Max);
    }

    public void AddExclusion(int line, string name, IEnumerable<string> units)
    {
        string[] members = [.. units.Select(unit => UnitNamed(line, unit)).OfType<PGraphUnit>().Select(unit => unit.Name).Distinct()];
        if (members.Length > 1)
            Problem.Exclusions.Add((name, members));
    }

    /// <summary>Some writers put underscores for the spaces of a name, but only where they refer to it.</summary>
    public PGraphUnit? UnitNamed(int line, string name)
    {
        if (Problem.Units.TryGetValue(name, out var unit))
            return unit;
        if (Problem.Units.Values.Where(known => known.Name.Replace(' ', '_') == name).ToList() is [var respelled])
            return respelled;
        Error(line, $"There is no operating unit {Names.Quote(name)}. {Names.Suggest(name, Problem.Units.Keys)}");
        return null;
    }

    private bool IsNew(string kind, string name, int line, int? earlierLine)
    {
        if (name.Length == 0)
            Error(line, $"This {kind} has no name. Give it one.");
        else if (earlierLine is not null)
            Error(line, $"The {kind} {Names.Quote(name)} is already on line {earlierLine}. Rename one of them.");
        return name.Length > 0 && earlierLine is null;
    }

    private void CheckBounds(string subject, int line, double min, double max)
    {
        if (min < 0 || max < 0)
            Error(line, $"{subject} has a bound below 0, and no source says what P-graph makes of that. Write 0 or more.");
        else if (min > max)
            Error(line, FormattableString.Invariant($"{subject} has the lower bound {min}, which is above its upper bound {max}."));
    }

    private TableProblem At(int line, string message) => new(line > 0 ? $"{file}, line {line}" : file, null, null, message.TrimEnd());
}
