using SuperGen.Collecting;
using SuperGen.Matrix;
using SuperGen.Rules;

namespace SuperGen.Reformulating;

/// <summary>A bound so wide that a solver's tolerance on a binary lets real amounts through.</summary>
internal readonly record struct WideBound(int Variable, double Size);

/// <summary>A program as a MILP, and the way back from its columns.</summary>
internal sealed record Formulation(DisjunctiveProgram Program, SparseMilp Matrix, Substitutions? Substitutions, List<WideBound> WideBounds)
{
    /// <summary>The bounds alone show that nothing is feasible, and the MILP is the one row 0 ≥ 1.</summary>
    public bool IsContradiction { get; init; }

    /// <summary>The values of the program's variables.</summary>
    public double[] VariablesFrom(double[] columns) => (Substitutions?.Restore(columns) ?? columns)[..Program.Variables.Count];
}

/// <summary>Takes a program through bounds, reformulation and reduction.</summary>
internal sealed record Reformulator(Reformulation Method, bool Reduces, Func<SparseMilp, ILinearProbe> MakeProbe, CancellationToken Cancellation)
{
    public const double WidestSafeBound = 1e6;

    // Each costs an LP, and propagation mostly carries the first few on to the rest.
    private const int MostCutoffProbes = 2_000;

    /// <summary>Keeps only designs that cost at most this, to tighten wide bounds.</summary>
    public double? Cutoff { get; init; }

    /// <summary>Cuts wide bounds to this size. The MILP then holds only some of the designs.</summary>
    public double? TrialBound { get; init; }

    /// <summary>Stands in for a bound that is missing. The MILP then holds only some of the designs.</summary>
    public double? StandInBound { get; init; }

    public Formulation Reformulate(DisjunctiveProgram program)
    {
        using var scratch = new Scratch();
        var bounds = new ScopeBounds(new SlotLayout(program, scratch));
        var wide = BoundNeeds.WiderThan(bounds, TrialBound ?? WidestSafeBound);
        if (wide.Count > 0)
        {
            FindMissingBounds(bounds, wide);
            if (TrialBound is { } size)
                Cap(bounds, size, size);
            if (Cutoff is not null)
                Probe(bounds, BoundNeeds.WiderThan(bounds, WidestSafeBound).Take(MostCutoffProbes), WidestSafeBound, Cutoff);
            wide = BoundNeeds.WiderThan(bounds, WidestSafeBound);
        }

        if (bounds.IsInfeasible)
        {
            var contradiction = new SparseMilp(0, 1, 0);
            contradiction.AddRow(1, double.PositiveInfinity, new(LabelKind.Cut, 0));
            return new(program, contradiction, null, []) { IsContradiction = true };
        }

        Cancellation.ThrowIfCancellationRequested();
        MilpWriter writer = Method == Reformulation.BigM ? new BigM(bounds, Reduces) : Reduces ? new LeanHull(bounds) : new TextbookHull(bounds);
        var (matrix, substitutions) = Reduces ? Reducer.Reduce(program, writer.Write(), scratch) : (writer.Write(), null);
        return new(program, matrix, substitutions, wide.ConvertAll(need => new WideBound(bounds.Layout.Slots[need.Slot].Variable, SizeOf(bounds, need))));
    }

    private static double SizeOf(ScopeBounds bounds, BoundNeed need) => Math.Abs(bounds.Layout.Slots[need.Slot].Bound(need.Upper));

    private static void Cap(ScopeBounds bounds, double widerThan, double size)
    {
        foreach (var need in BoundNeeds.WiderThan(bounds, widerThan))
        {
            if (SizeOf(bounds, need) > widerThan)
                bounds.Impose(need.Slot, need.Upper, need.Upper ? size : -size);
        }
    }

    private void FindMissingBounds(ScopeBounds bounds, List<BoundNeed> wide)
    {
        var missing = wide.FindAll(need => double.IsInfinity(SizeOf(bounds, need)));
        if (StandInBound is { } size)
        {
            Cap(bounds, double.MaxValue, size);
            return;
        }

        // Each bound that is found adds rows to the next round's LP.
        for (var before = int.MaxValue; missing.Count > 0 && missing.Count < before;)
        {
            before = missing.Count;
            Probe(bounds, missing, double.MaxValue, cutoff: null);
            missing = BoundNeeds.WiderThan(bounds, double.MaxValue);
        }

        if (missing.Count == 0)
            return;
        var (program, first) = (bounds.Layout.Program, missing[0]);
        var variable = bounds.Layout.Slots[first.Slot].Variable;
        var (names, tree) = (new Names(program), program.Tree);
        var path = names.OfVariable(variable);
        throw new ModelException(
            RuleCatalog.MissingBound,
            path,
            tree.Origins[program.Variables[variable].Origin].Member.Place,
            path,
            first.Upper ? "upper" : "lower",
            tree.Paths.Of(program.Variables[program.Scopes[first.Scope].Binary].Origin),
            first.Upper ? "max" : "min");
    }

    private void Probe(ScopeBounds bounds, IEnumerable<BoundNeed> needs, double widerThan, double? cutoff)
    {
        if (bounds.IsInfeasible)
            return;
        using var prober = new BoundProber(bounds, WidestSafeBound, cutoff, MakeProbe);
        foreach (var need in needs)
        {
            Cancellation.ThrowIfCancellationRequested();
            if (!bounds.IsInfeasible && !bounds.IsDead(bounds.Layout.Slots[need.Slot].Scope) && SizeOf(bounds, need) > widerThan)
                prober.Improve(need);
        }
    }
}
