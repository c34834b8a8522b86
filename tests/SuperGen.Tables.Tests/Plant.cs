namespace SuperGen.Tables.Tests;

public sealed record Component([Key, Heading("compound")] string Name, double Flow);

public sealed record Split(string Name, double FixedCost, double VariableCost, double HeatDuty, double? TemperatureDifference);

public sealed record Utility(string Name, UtilityKind Kind, double Price, double? Temperature);

public sealed record Tower([Key] string Split, [Key] string Column, double FixedCost, double VariableCost);

public sealed record Pipe([Key] string From, [Key] string To, double Cost);

public enum UtilityKind
{
    Hot,
    Cold,
}

public sealed record Plant(
    IReadOnlyList<Component> Components,
    IReadOnlyList<Split> Splits,
    IReadOnlyList<Utility> Utilities,
    IReadOnlyList<Tower> Columns,
    IReadOnlyList<Pipe> Pipes,
    TableSet Tables)
{
    public IReadOnlyList<TableProblem> Warnings => Tables.Warnings;

    public static Plant Read(string path) => TableSet.Open(path).Load(From);

    public static Plant From(TableSet tables) => new(
        tables.Read<Component>("components"),
        tables.Read<Split>("splits"),
        tables.Read<Utility>("utilities"),
        tables.ReadOptional<Tower>("columns"),
        tables.ReadOptional<Pipe>("pipes"),
        tables);
}
