using SuperGen.Collecting;
using SuperGen.Matrix;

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
        var bounds = new ScopeBounds(new SlotLayout(program, scratch), isTextbook: !Reduces, Cancellation);
        if (Reduces)
            CaseTightening.Apply(bounds);
        var wide = BoundNeeds.WiderThan(bounds, TrialBound ?? WidestSafeBound);
        if (wide.Count > 0)
        {
            if (StandInBound is { } standIn)
                Cap(bounds, double.MaxValue, standIn);
            else
                new MissingBounds(bounds, MakeProbe).Derive(isTextbook: !Reduces);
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
        var written = WriterFor(bounds).Write();
        KeepNonlinearColumns(program, written);
        var (matrix, substitutions) = Reduces ? Reducer.Reduce(written, scratch, Cancellation) : (written, null);
        return new(program, matrix, substitutions, wide.ConvertAll(need => new WideBound(bounds.Layout.Slots[need.Slot].Variable, SizeOf(bounds, need))));
    }

    private static void KeepNonlinearColumns(DisjunctiveProgram program, SparseMilp matrix)
    {
        foreach (var definition in program.Definitions)
        {
            foreach (var column in (int[])[definition.Result, definition.Left, definition.Right, program.Scopes[definition.Scope].Binary])
            {
                if (column >= 0)
                    matrix.Columns[column].Role = ColumnRole.Kept;
            }
        }
    }

    private MilpWriter WriterFor(ScopeBounds bounds) => (Method, Reduces) switch
    {
        (Reformulation.BigM, _) => new BigM(bounds, Reduces) { DropsEmptyRows = Reduces },
        (_, true) => new LeanHull(bounds) { DropsEmptyRows = true },
        _ => new TextbookHull(bounds),
    };

    private static double SizeOf(ScopeBounds bounds, BoundNeed need) => Math.Abs(bounds.Layout.Slots[need.Slot].Bound(need.Upper));

    private static void Cap(ScopeBounds bounds, double widerThan, double size)
    {
        foreach (var need in BoundNeeds.WiderThan(bounds, widerThan))
        {
            if (SizeOf(bounds, need) > widerThan)
                bounds.Impose(need.Slot, need.Upper, need.Upper ? size : -size);
        }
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
