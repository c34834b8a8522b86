using System.Text.RegularExpressions;
using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>What to multiply a column by to get the shortcut method's unit. A unit by mass needs the molar mass too.</summary>
internal readonly record struct Conversion(double Factor, bool IsByMass = false);

/// <summary>The shortcut method works in fixed units, so a heading that names another is converted, and never passed over.</summary>
internal static partial class Measures
{
    private static readonly Dictionary<string, Conversion> Flows = new()
    {
        ["kmol/h"] = new(1),
        ["kgmol/h"] = new(1),
        ["kmol/s"] = new(3600),
        ["kmol/min"] = new(60),
        ["mol/s"] = new(3.6),
        ["mol/h"] = new(1e-3),
        ["lbmol/h"] = new(0.45359237),
        ["kg/h"] = new(1, IsByMass: true),
        ["kg/s"] = new(3600, IsByMass: true),
        ["t/h"] = new(1000, IsByMass: true),
        ["lb/h"] = new(0.45359237, IsByMass: true),
    };

    private static readonly Dictionary<string, Conversion> Heats = new()
    {
        ["kj/mol"] = new(1),
        ["mj/kmol"] = new(1),
        ["j/mol"] = new(1e-3),
        ["kj/kmol"] = new(1e-3),
        ["j/kmol"] = new(1e-6),
        ["kcal/mol"] = new(4.184),
        ["cal/mol"] = new(4.184e-3),
        ["kcal/kmol"] = new(4.184e-3),
        ["btu/lbmol"] = new(2.326e-3),
        ["kj/kg"] = new(1e-3, IsByMass: true),
        ["j/g"] = new(1e-3, IsByMass: true),
        ["btu/lb"] = new(2.326e-3, IsByMass: true),
    };

    private static readonly Dictionary<string, Conversion> Prices = new()
    {
        ["/gj"] = new(1),
        ["/mj"] = new(1000),
        ["/mwh"] = new(1 / 3.6),
        ["/kwh"] = new(1000 / 3.6),
        ["/mmbtu"] = new(1 / 1.05505585262),
        ["/gcal"] = new(1 / 4.184),
    };

    public static Conversion OfFlow(InputTable table) => Of(table, Field.Flow, Flows, "kmol/h");

    public static Conversion OfHeat(InputTable table) => Of(table, ShortcutField.HeatOfVaporization, Heats, "kJ/mol");

    public static Conversion OfPrice(InputTable table) => Of(table, Field.Price, Prices, "$/GJ");

    private static Conversion Of(InputTable table, InputColumn column, Dictionary<string, Conversion> known, string wanted)
    {
        if (table.UnitOf(column) is not { } unit)
        {
            return new(1);
        }

        if (!known.TryGetValue(Plain(unit), out var conversion))
        {
            // Without a slash it may be a remark, such as (design).
            if (Plain(unit).Contains('/'))
            {
                table.Error(null, column, $"The unit {Names.Quote(unit)} cannot be converted. Give the numbers in {wanted}.");
            }
            else
            {
                table.Warn(null, column, $"The heading says {Names.Quote(unit)}, and the numbers are read as {wanted}.");
            }

            return new(1);
        }

        if (conversion != new Conversion(1))
        {
            table.Warn(null, column, $"The heading says {unit}, so the numbers are converted to {wanted}.");
        }

        return conversion;
    }

    private static string Plain(string unit)
    {
        var key = Names.Key(Per().Replace(unit, "/")).Replace("mole", "mol").Replace("lb-mol", "lbmol");
        return Hour().Replace(Currency().Replace(Inverse().Replace(key, "/$1"), ""), "/h");
    }

    [GeneratedRegex(@"(^|[ _])per[ _]|_", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Per();

    /// <summary>As in kJ·mol⁻¹, whose raised characters have been folded.</summary>
    [GeneratedRegex(@"[·.*]?(kmol|mol|kg|gj|h|s)\^?[-−]1$")]
    private static partial Regex Inverse();

    [GeneratedRegex(@"^((us)?\p{Sc}|usd|eur|gbp|chf|cad|aud)(?=/)")]
    private static partial Regex Currency();

    [GeneratedRegex("/(hr|hour)$")]
    private static partial Regex Hour();
}
