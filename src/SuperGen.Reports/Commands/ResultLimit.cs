using System.Globalization;
using SuperGen.Reports.Studies.Cases;

namespace SuperGen.Reports.Commands;

/// <summary>One <c>--limit</c>: the most, or the least, that a named result may be.</summary>
internal sealed record ResultLimit(string Name, double Value, bool IsLeast)
{
    private const string Option = "--limit";

    /// <summary>Reads <c>NAME=VALUE</c>, <c>NAME&lt;=VALUE</c> or <c>NAME&gt;=VALUE</c>.</summary>
    public static ResultLimit Parse(string text)
    {
        var equals = text.LastIndexOf('=');
        var left = text[..Math.Max(equals, 0)];
        var name = (left is [.., '<' or '>'] ? left[..^1] : left).Trim();
        if (name.Length == 0)
            throw new BadInputException($"{Option} {text}: Write NAME=VALUE, as in Emissions=5000.");

        var number = text[(equals + 1)..].Trim();
        if (!double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) || !double.IsFinite(value))
            throw new BadInputException(
                $"{Option} {text}: '{number}' is not a number. Write it with a point for decimals, and without a unit.");
        return new(name, value, IsLeast: left.EndsWith('>'));
    }

    /// <summary>The options, with the limits on this model as their constraint.</summary>
    public static SolveOptions Apply(IReadOnlyList<ResultLimit> limits, Model model, SolveOptions options)
    {
        if (limits.Count == 0)
            return options;
        var structure = Superstructure.Of(model);
        return options with { Subject = limits.Select(limit => limit.In(structure)).Aggregate((all, next) => all && next) };
    }

    /// <summary>With the result's name in its one spelling.</summary>
    public ResultLimit Resolved(Superstructure structure) => this with { Name = ResultFinder.Find(structure, Name, Option).Path };

    public override string ToString() => $"{Name} {(IsLeast ? ">=" : "<=")} {CaseTable.Text(Value)}";

    private Constraint In(Superstructure structure)
    {
        var result = ResultFinder.Find(structure, Name, Option).Value;
        return IsLeast ? result >= Value : result <= Value;
    }
}
