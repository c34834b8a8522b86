using SuperGen.Tables;

namespace SuperGen.Reports.Tests.Applications;

public sealed record BoilerRow(string Boiler, double FixedCost, double FuelCost, double Carbon, double Capacity = 100);

/// <summary>
/// 100 of heat from one boiler, or from several. The data is made up. Alone, the boilers cost and emit: peat 200 and 400,
/// coal 200 and 300, oil 330 and 250, gas 350 and 100, electric 700 and 0.
/// </summary>
[Model(Currency = "EUR")]
public partial class BoilerHouse(IReadOnlyList<BoilerRow> rows, int mostBoilers = 1) : Model
{
    public const string Table = """
        Boiler,Fixed cost (EUR),Fuel cost,Carbon
        peat,150,0.5,4
        coal,100,1,3
        oil,120,2.1,2.5
        gas,150,2,1
        electric,300,4,0
        """;

    [State] public State Heat { get; } = State.Product(price: 0, min: 100, max: 100);

    [Task] public Boiler[] Boilers => field ??= [.. rows.Select(row => new Boiler(row, Heat))];

    [Logic] Proposition FewBoilers => Logic.AtMost(mostBoilers, Boilers);

    [Result("t")] Expr Emissions => Boilers.Sum(boiler => boiler.Carbon);

    public static BoilerHouse From(TableSet tables) => new(tables.Read<BoilerRow>("boilers"));
}

[Task]
public partial class Boiler(BoilerRow row, State heat) : Block
{
    public override string Name => row.Boiler;

    [Outlet] public Flow Out { get; } = new(heat, max: row.Capacity);

    public Expr Carbon => row.Carbon * Out;

    [Cost] Expr Cost => row.FixedCost + row.FuelCost * Out;
}
