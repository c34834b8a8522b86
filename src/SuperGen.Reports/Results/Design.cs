using SuperGen.Reports.Plants;

namespace SuperGen.Reports.Results;

/// <summary>What one solution turns on, moves and pays.</summary>
internal sealed class Design(Solution solution, Superstructure structure)
{
    private readonly HashSet<BlockNode> on = [.. structure.Blocks.Where(node => solution[node.Block])];
    private readonly Dictionary<Transfer, Series> flows = [];
    private IReadOnlyList<Course>? courses;
    private double? largestCost;

    public Solution Solution => solution;

    public PlantMap Map => field ??= PlantMap.Of(structure);

    public double Objective => solution.Objective;

    public double TotalCost => solution[structure.Blocks[0].Block.TotalCost];

    /// <summary>The blocks that are on, each followed by those inside it.</summary>
    public IReadOnlyList<BlockNode> Blocks => field ??= ListBlocks();

    public IEnumerable<Part> Units => Blocks.Select(Map.PartOf).Distinct().Where(part => part.IsUnit && IsOn(part));

    public IEnumerable<PortNode> Ports => structure.Ports.Where(port => IsOn(port.Owner));

    public IEnumerable<VariableNode> Variables => structure.Variables.Where(variable => IsOn(variable.Owner));

    public IEnumerable<StateNode> TradedStates =>
        structure.States.Where(state => state.State.Kind != StateKind.Intermediate && IsOn(state.Owner));

    /// <summary>Each unit's own cost, and each priced state's. They add up to <see cref="TotalCost"/>.</summary>
    public IReadOnlyList<CostItem> Costs => field ??= ListCosts();

    public IReadOnlyList<Trade> Trades => field ??= Trade.In(this);

    public CapitalCosts Capital => field ??= new(this);

    public Series this[Transfer transfer] =>
        flows.TryGetValue(transfer, out var known) ? known : flows[transfer] = transfer.Read(solution, Map.Periods);

    public static bool IsUnit(BlockNode block) => block.Kind is BlockKind.Task or BlockKind.Equipment;

    public bool IsOn(BlockNode block) => on.Contains(block);

    public IReadOnlyList<Course> CoursesBy(Labels labels) => courses ??= Course.In(this, labels);

    public bool IsOn(Part part) => part.Deciders.Any(IsOn);

    /// <summary>All its sums of money get the decimals that suit the largest.</summary>
    public TextCell MoneyCell(double cost) =>
        TextCell.Beside(cost, largestCost ??= Costs.Select(item => Math.Abs(item.Cost)).DefaultIfEmpty().Max());

    public double AmountOf(StateNode state) => solution[state.State.Supply] + solution[state.State.Delivery];

    /// <summary>A plain block's or a disjunct's cost belongs to the unit that holds it, if any does.</summary>
    public static BlockNode PayerOf(BlockNode block)
    {
        var shown = Paths.AncestorsOf(block).Prepend(block).Where(node => !node.IsHidden || node.Parent is null);
        return shown.FirstOrDefault(IsUnit) ?? shown.First();
    }

    private List<BlockNode> ListBlocks()
    {
        var children = structure.Blocks.Where(IsOn).Reverse().ToLookup(block => block.Parent);
        List<BlockNode> blocks = [];
        for (Stack<BlockNode> pending = new(children[null]); pending.TryPop(out var block);)
        {
            blocks.Add(block);
            foreach (var child in children[block])
                pending.Push(child);
        }

        return blocks;
    }

    private List<CostItem> ListCosts()
    {
        var own = Blocks.ToDictionary(block => block, _ => 0.0);
        var scale = 1.0;
        foreach (var block in Blocks)
        {
            var total = solution[block.Block.TotalCost];
            scale = Math.Max(scale, Math.Abs(total));
            own[PayerOf(block)] += total;
            if (block.Parent is { } parent)
                own[PayerOf(parent)] -= total;
        }

        List<CostItem> states = [.. TradedStates.Select(state => new CostItem(null, state, solution[state.Cost]))];
        foreach (var item in states)
            own[PayerOf(item.State!.Owner)] -= item.Cost;

        var units = Blocks.OrderBy(block => block.Parent is null).Select(block => new CostItem(block, null, own[block]));
        return [.. units.Concat(states).Where(item => Math.Abs(item.Cost) > 1e-12 * scale)];
    }
}

/// <summary>The cost of a block or of a state; negative for what earns.</summary>
internal sealed record CostItem(BlockNode? Block, StateNode? State, double Cost)
{
    public string Path => Block?.Path ?? State!.Path;

    public string Kind => Block?.Kind.ToString().ToLowerInvariant() ?? State!.State.Kind.ToString().ToLowerInvariant();
}
