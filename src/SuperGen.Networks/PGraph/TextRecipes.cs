using System.Text.RegularExpressions;
using SuperGen.Tables;

namespace SuperGen.Networks.PGraph;

/// <summary>Reads the lines <c>UNIT: 2 C + D => 1.5 A + F</c>.</summary>
internal sealed partial class TextRecipes(PGraphSource source)
{
    public void Read(IEnumerable<TextLine> lines)
    {
        var lineOfUnit = new Dictionary<string, int>();
        foreach (var line in lines)
        {
            if (source.UnitNamed(line.Number, line.Name) is not { } unit)
                continue;
            if (!lineOfUnit.TryAdd(unit.Name, line.Number))
            {
                source.Error(
                    line.Number, $"The rates of {Names.Quote(unit.Name)} are already on line {lineOfUnit[unit.Name]}. Join the two.");
            }
            else if (line.Rest.Split("=>", StringSplitOptions.TrimEntries) is [var inputs, var outputs])
            {
                ReadSide(line.Number, inputs, unit.Inputs);
                ReadSide(line.Number, outputs, unit.Outputs);
            }
            else
            {
                source.Error(line.Number, $"The rates of {Names.Quote(unit.Name)} need one '=>', as in '2 A + B => 1.5 C'.");
            }
        }
    }

    private void ReadSide(int line, string side, Dictionary<string, double> rates)
    {
        var materials = source.Problem.Materials;
        foreach (var term in side.Length == 0 ? [] : Plus().Split(side).Select(term => term.Trim()))
        {
            var (number, name) = !materials.ContainsKey(term) && term.Split((char[]?)null, 2) is [var first, var rest]
                ? (first, rest.Trim())
                : ("1", term);
            if (!materials.ContainsKey(name))
            {
                source.Error(line, $"There is no material {Names.Quote(name)}. {Names.Suggest(name, materials.Keys)}");
                continue;
            }

            var rate = source.Number(line, $"The rate of {Names.Quote(name)}", number);
            if (rate < 0)
                source.Error(line, $"The rate of {Names.Quote(name)} is below 0. Put the material on the other side of '=>'.");
            rates[name] = rates.GetValueOrDefault(name) + rate;
        }
    }

    // The spaces tell it from the sign in 1e+07 and in a name such as H+.
    [GeneratedRegex(@"\s\+\s")]
    private static partial Regex Plus();
}
