namespace SuperGen.Distillation;

/// <summary>A column that a table has, and the other words that people head it with.</summary>
internal sealed record Field(string Name, bool IsNumber, params string[] Synonyms)
{
    public static Field Component { get; } = new("component", false, "name", "componentname", "compound", "species");

    public static Field Flow { get; } = new("flow", true, "flowrate", "feed", "feedflow", "feedrate", "molarflow");

    public static Field Split { get; } = new("split", false, "name", "splitname", "separation");

    public static Field FixedCost { get; } = new("fixed_cost", true, "fixed");

    public static Field VariableCost { get; } = new("variable_cost", true, "variable");

    public static Field HeatDuty { get; } = new("heat_duty", true, "duty");

    public static Field TemperatureDifference { get; } = new("temperature_difference", true, "tempdifference", "tempdiff", "temperaturediff", "deltat", "δt", "dt");

    public static Field Utility { get; } = new("utility", false, "name", "utilityname", "utilities");

    public static Field Kind { get; } = new("kind", false, "type");

    public static Field Price { get; } = new("price", true, "cost");

    public static Field Temperature { get; } = new("temperature", true, "temp", "t");

    public static Field Column { get; } = new("column", false, "columnname", "tower");

    public static Field From { get; } = new("from", false, "fromcolumn");

    public static Field To { get; } = new("to", false, "tocolumn");

    public static Field Cost { get; } = new("cost", true, "price");

    /// <summary>Only heat integration needs temperatures.</summary>
    public bool IsTemperature => this == Temperature || this == TemperatureDifference;
}

/// <summary>One of a problem's tables. Its first field names the row.</summary>
internal sealed record Schema(string Name, string Singular, bool IsRequired, params Field[] Fields)
{
    public static Schema Components { get; } = new("components", "component", true, Field.Component, Field.Flow);

    public static Schema Splits { get; } = new("splits", "split", true, Field.Split, Field.FixedCost, Field.VariableCost, Field.HeatDuty, Field.TemperatureDifference);

    public static Schema Utilities { get; } = new("utilities", "utility", true, Field.Utility, Field.Kind, Field.Price, Field.Temperature);

    public static Schema Columns { get; } = new("columns", "column", false, Field.Split, Field.Column, Field.FixedCost, Field.VariableCost);

    public static Schema Pipes { get; } = new("pipes", "pipe", false, Field.From, Field.To, Field.Cost);

    public static IReadOnlyList<Schema> All { get; } = [Components, Splits, Utilities, Columns, Pipes];

    public string Headings => string.Join(", ", Fields.Where(column => !column.IsTemperature).Select(column => column.Name));

    public static Schema? Named(string name) => All.FirstOrDefault(schema => Names.Word(name) == schema.Name || Names.Word(name) == schema.Singular);

    /// <summary>Naming one more field counts for more than naming any of them exactly.</summary>
    public int ScoreAsHeader(TableRow row) => Fields
        .Select(field => row.Cells.Values.Max(cell => Heading.Match(cell.Text, field)))
        .Sum(match => match > 0 ? 10 + match : 0);
}
