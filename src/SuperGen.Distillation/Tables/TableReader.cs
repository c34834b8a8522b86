namespace SuperGen.Distillation;

/// <summary>Takes checked names and numbers from one table. A value that is not usable is reported, and comes back as null or 0.</summary>
internal sealed class TableReader
{
    private const double ZeroCelsius = 273.15;

    private readonly BoundTable table;
    private readonly Findings findings;
    private readonly HashSet<Field> unfilled = [];
    private readonly Dictionary<object, TableRow> seen = [];

    public TableReader(BoundTable table, bool heatIntegration, Findings findings)
    {
        (this.table, this.findings, NeedsTemperatures) = (table, findings, heatIntegration);
        IsComplete = table.BrokenRows.Count == 0;
        foreach (var field in table.Schema.Fields.Where(field => heatIntegration || !field.IsTemperature))
        {
            CheckColumn(field);
        }
    }

    public IEnumerable<TableRow> Rows => table.Rows.Where(row => !table.BrokenRows.Contains(row.Number));

    /// <summary>False once a row's name is unusable. What the table lacks may then be in that row, so it is not reported.</summary>
    public bool IsComplete { get; set; }

    private bool NeedsTemperatures { get; }

    public void Error(TableRow? row, Field? field, string message) => findings.Errors.Add(table.At(row, field, message));

    public void Warn(TableRow? row, Field? field, string message) => findings.Warnings.Add(table.At(row, field, message));

    public string? Text(TableRow row, Field field)
    {
        var cell = table.CellOf(row, field);
        if (!cell.IsEmpty && cell.Fault is null)
        {
            return cell.Text;
        }

        IsComplete = false;
        if (!unfilled.Contains(field))
        {
            Error(row, field, cell.Fault ?? "The cell is empty. Fill it in, or delete the row.");
        }

        return null;
    }

    public string? Name(TableRow row, Field field)
    {
        var name = Text(row, field);
        if (name?.Length > InputLimits.NameLength)
        {
            Error(row, field, $"The name is longer than {InputLimits.NameLength} characters, which is the limit. Shorten it.");
            IsComplete = false;
            return null;
        }

        if (name is ['#', not (>= '0' and <= '9'), ..])
        {
            Warn(row, field, $"{Names.Quote(name)} is read as a name. To leave the row out, delete it.");
        }

        return name;
    }

    /// <summary>Whether this is the first row with the key. A later one is reported.</summary>
    public bool IsFirst(TableRow row, Field field, object key, string what)
    {
        if (seen.TryAdd(key, row))
        {
            return true;
        }

        Error(row, field, $"{what} is a duplicate of row {seen[key].Number}. Keep one of the two.");
        return false;
    }

    public double Number(TableRow row, Field field) => NotNegative(row, field, Value(row, field)) ?? 0;

    public double Flow(TableRow row)
    {
        var flow = NotNegative(row, Field.Flow, Value(row, Field.Flow));
        if (flow == 0)
        {
            Error(row, Field.Flow, "The flow is zero. Give a flow above zero, or remove the component and its splits.");
        }

        return flow ?? 0;
    }

    public double? TemperatureDifference(TableRow row)
    {
        var difference = NotNegative(row, Field.TemperatureDifference, Value(row, Field.TemperatureDifference));
        return table.Scale == 'F' ? difference / 1.8 : difference;
    }

    public double? Temperature(TableRow row, bool isHot)
    {
        if (Value(row, Field.Temperature) is not { } given)
        {
            return null;
        }

        var converted = Math.Round((table.Scale == 'F' ? (given - 32) / 1.8 : given) + ZeroCelsius, 9);
        var (shown, inKelvin) = (NumberText.Format(given), NumberText.Format(converted));
        if ((table.Scale is null ? given : converted) <= 0)
        {
            Error(row, Field.Temperature, $"{shown} is not above absolute zero. Give the temperature in kelvin{(converted > 0 ? $": {shown} Celsius is {inKelvin}" : "")}.");
        }
        else if (table.Scale is not null)
        {
            Warn(row, Field.Temperature, $"The heading says {(table.Scale == 'F' ? "Fahrenheit" : "Celsius")}, so {shown} is read as {inKelvin} kelvin.");
            return converted;
        }
        else if (given < (isHot ? ZeroCelsius : 150))
        {
            Warn(row, Field.Temperature, $"{shown} looks like Celsius, but is read as kelvin. If it is Celsius, write {inKelvin}.");
        }

        return given;
    }

    /// <summary>One message for a column that is absent or was never filled in, in place of one for each row.</summary>
    private void CheckColumn(Field field)
    {
        const int FewRows = 3;
        var why = field.IsTemperature ? ", and heat integration needs it" : "";
        if (!table.Columns.ContainsKey(field))
        {
            unfilled.Add(field);
            if (field.IsTemperature)
            {
                Error(table.Table.Header, field, $"The column is missing{why}. Add it, in kelvin.");
            }
        }
        else if (table.Rows.Count >= FewRows && table.Rows.All(row => table.CellOf(row, field).IsEmpty))
        {
            unfilled.Add(field);
            Error(table.Rows[0], field, $"The column is empty from here to row {table.Rows[^1].Number}{why}. Fill it in.");
        }
    }

    private double? Value(TableRow row, Field field)
    {
        var cell = table.CellOf(row, field);
        var isOptional = field.IsTemperature && !NeedsTemperatures;
        if (unfilled.Contains(field) || (isOptional && cell.Fault is null && Names.Key(cell.Text) is "" or "-" or "n/a" or "na"))
        {
            return null;
        }

        var (value, fault) = cell.IsEmpty
            ? (null, $"The number is missing. {(field.IsTemperature ? "Heat integration needs it: fill it in" : "Fill it in, or delete the row")}.")
            : table.Table.Numbers.Read(cell);
        if (value >= InputLimits.LargestNumber)
        {
            (value, fault) = (null, $"{Names.Quote(cell.Text)} is too large for a solver. Choose units that keep numbers below {InputLimits.LargestNumber:0e0}.");
        }

        if (fault is not null)
        {
            Error(row, field, fault);
        }

        return value;
    }

    private double? NotNegative(TableRow row, Field field, double? value)
    {
        if (value < 0)
        {
            Error(row, field, $"{NumberText.Format(value.Value)} is negative. Write a number {(field == Field.Flow ? "above zero" : "of zero or more")}.");
            return null;
        }

        return value;
    }
}
