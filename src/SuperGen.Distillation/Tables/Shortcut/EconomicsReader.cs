using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>Reads the <c>economics</c> table: a row for each constant that is not to have its default.</summary>
internal static class EconomicsReader
{
    private static readonly Dictionary<string, Parameter> Synonyms = new()
    {
        ["hours"] = Parameter.HoursPerYear,
        ["operatinghours"] = Parameter.HoursPerYear,
        ["annuityfactor"] = Parameter.Annuity,
        ["capitalchargefactor"] = Parameter.Annuity,
    };

    /// <summary>A unit in brackets may follow the name.</summary>
    public static Parameter? Named(string name)
    {
        var word = Names.Word(name.Split('(', '[')[0]);
        return Parameter.All.FirstOrDefault(parameter => Names.Word(parameter.Name) == word) ?? Synonyms.GetValueOrDefault(word);
    }

    public static Economics Read(InputTable table, DistillationOptions options)
    {
        var economics = new Economics();
        foreach (var row in table.Rows)
        {
            if (table.Name(row, ShortcutField.Parameter) is not { } name)
            {
                continue;
            }

            if (Named(name) is not { } parameter)
            {
                var advice = Names.Suggest(name, [.. Parameter.All.Select(known => known.Name)]);
                table.Error(row, ShortcutField.Parameter, $"{Names.Quote(name)} is not a parameter. {advice}");
            }
            else if (table.IsFirst(row, ShortcutField.Parameter, parameter, Names.Quote(name))
                && ValueOf(table, row, parameter) is { } value)
            {
                economics[parameter] = value;
            }
        }

        economics[Parameter.Recovery] = options.Recovery ?? economics[Parameter.Recovery];
        economics[Parameter.RefluxFactor] = options.RefluxFactor ?? economics[Parameter.RefluxFactor];
        return economics;
    }

    private static double? ValueOf(InputTable table, InputRow row, Parameter parameter)
    {
        var value = row.Text(ShortcutField.Value).Length == 0 ? null : table.Number(row, ShortcutField.Value);
        if (value is not { } given || parameter.Allows(given))
        {
            return value;
        }

        var advice = $"Write a number {parameter.Range}, such as {Quantities.Show(parameter.Default)}.";
        table.Error(row, ShortcutField.Value, $"{Quantities.Show(given)} cannot be the {parameter.Name}. {advice}");
        return null;
    }
}
