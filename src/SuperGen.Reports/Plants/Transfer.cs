namespace SuperGen.Reports.Plants;

/// <summary>Material that moves one way, over all periods: a stream of a unit, or a trade.</summary>
/// <param name="material">What moves.</param>
/// <param name="part">The unit or market; null for a state that is itself bought or sold.</param>
/// <param name="isInlet">Whether it is taken from the material's pool, as by an inlet or a sale.</param>
internal sealed class Transfer(Material material, Part? part, bool isInlet)
{
    public Material Material => material;

    public Part? Part => part;

    public bool IsInlet => isInlet;

    /// <summary>Each flow, with its period if it has one.</summary>
    public List<(Expr Flow, int? Period)> Flows { get; init; } = [];

    public List<PortNode> Ports { get; init; } = [];

    /// <summary>For ports that run both ways, 1 counts only the positive flows and -1 only the negative. Otherwise 0.</summary>
    public int Direction { get; init; }

    /// <summary>A port that can run backwards, as a store's does, is a stream in and a stream out.</summary>
    public Transfer[] BothWays() =>
    [
        new(material, part, isInlet) { Flows = Flows, Ports = Ports, Direction = 1 },
        new(material, part, !isInlet) { Flows = Flows, Ports = Ports, Direction = -1 },
    ];

    public Series Read(Solution solution, Periods periods) =>
        Series.Of(Flows.Select(flow => (PartOf(solution[flow.Flow]), flow.Period)), periods);

    private double PartOf(double flow) => Direction == 0 ? flow : Math.Max(0, Direction * flow);
}
