using SuperGen.Matrix;

namespace SuperGen.Solving;

/// <summary>
/// Chooses SCIP's effort from the model and from how the gap moves. It looks each time the nodes have doubled, and never
/// at the time, so every machine takes the same path. Going back to the root keeps the designs, the cuts, the bounds and
/// what the branching has learnt, and is done only where the tree so far is a small part of what is to come.
/// </summary>
internal sealed class EffortPlan
{
    // With more binaries than this, plain branching seldom ends before a few rounds of cuts would.
    private const int MostBinariesWithoutCuts = 64;

    // Until the tree has this many nodes, its trend says little.
    private const long NodesBeforeCuts = 64;
    private const long NodesBeforeMoreCuts = 256;
    private const long NodesBeforeSearching = 512;

    // A search is slow if its gap will outlast this many doublings of its nodes.
    private const double MostDoublingsLeft = 2.5;

    // Cuts are worth more rounds if the first few closed this share of the gap.
    private const double TellingShare = 0.25;

    private readonly double relaxedBound;
    private double boundAfterCuts = double.NaN;
    private double lastBound = double.NegativeInfinity;
    private long nodesAtRoot;

    public EffortPlan(SparseMilp matrix, SolverSettings settings)
    {
        relaxedBound = settings.RelaxedBound;
        var isLarge = matrix.Columns.Span.ToArray().Count(column => column.IsInteger) > MostBinariesWithoutCuts;
        Settings = settings.Effort == Effort.Quick && isLarge ? settings with { Effort = Effort.Cutting } : settings;
        NextLook = Settings.Effort switch
        {
            Effort.Quick => NodesBeforeCuts / 2,
            Effort.Cutting => 1,
            _ => long.MaxValue,
        };
    }

    public SolverSettings Settings { get; private set; }

    /// <summary>The count of nodes at which <see cref="Look"/> is due.</summary>
    public long NextLook { get; private set; }

    /// <param name="bound">The bound by now.</param>
    /// <param name="best">The cost of the best design, or infinity.</param>
    public void Look(double bound, double best)
    {
        var (reached, nodes) = (NextLook, NextLook - nodesAtRoot);
        var isSlow = !(best - bound <= MostDoublingsLeft * (bound - lastBound));
        (lastBound, NextLook) = (bound, NextLook + Math.Max(nodes, NodesBeforeCuts / 2));
        if (Settings.Effort == Effort.Quick)
        {
            if (isSlow && nodes >= NodesBeforeCuts)
                Restart(Effort.Cutting, reached);
        }
        else if (double.IsNaN(boundAfterCuts))
        {
            boundAfterCuts = bound;
        }
        else if (isSlow && nodes >= NodesBeforeMoreCuts)
        {
            if (Settings.RestartAt is null && boundAfterCuts - relaxedBound >= TellingShare * (best - relaxedBound))
                Restart(Effort.Thorough, reached);
            else if (nodes >= NodesBeforeSearching)
                Settings = Settings with { Effort = Effort.Searching };
        }
    }

    private void Restart(Effort effort, long reached)
    {
        Settings = Settings with { Effort = effort, RestartAt = reached + 1 };
        nodesAtRoot = reached;
        NextLook = effort == Effort.Thorough ? long.MaxValue : reached + NodesBeforeCuts;
    }
}
