using SuperGen.Collecting;
using SuperGen.Matrix;

namespace SuperGen.Reformulating;

/// <summary>A program as a MILP, and the way back from its columns.</summary>
internal sealed record Formulation(DisjunctiveProgram Program, SparseMilp Matrix, Substitutions? Substitutions)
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

    /// <summary>Lets the textbook form have every bound that can be derived, since nobody has a snapshot of it.</summary>
    public bool IsNeverShown { get; init; }

    /// <summary>Stands in for a bound that is missing. The MILP then holds only some of the designs.</summary>
    public double? StandInBound { get; init; }

    public Formulation Reformulate(DisjunctiveProgram program)
    {
        using var scratch = new Scratch();
        var isTextbook = !Reduces && !IsNeverShown;
        var bounds = new ScopeBounds(new SlotLayout(program, scratch), isTextbook, Cancellation);
        if (Reduces)
            CaseTightening.Apply(bounds);
        if (StandInBound is { } standIn)
            StandIn(bounds, standIn);
        else
            new MissingBounds(bounds, MakeProbe).Derive(isTextbook);

        if (bounds.IsInfeasible)
        {
            var contradiction = new SparseMilp(0, 1, 0);
            contradiction.AddRow(1, double.PositiveInfinity, new(LabelKind.Cut, 0));
            return new(program, contradiction, null) { IsContradiction = true };
        }

        Cancellation.ThrowIfCancellationRequested();
        var written = WriterFor(bounds).Write();
        KeepNonlinearColumns(program, written);
        var (matrix, substitutions) = Reduces ? Reducer.Reduce(written, scratch, Cancellation) : (written, null);
        return new(program, matrix, substitutions);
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

    private static void StandIn(ScopeBounds bounds, double size)
    {
        foreach (var need in BoundNeeds.WiderThan(bounds, double.MaxValue))
        {
            if (double.IsInfinity(bounds.Layout.Slots[need.Slot].Bound(need.Upper)))
                bounds.Impose(need.Slot, need.Upper, need.Upper ? size : -size);
        }
    }
}
