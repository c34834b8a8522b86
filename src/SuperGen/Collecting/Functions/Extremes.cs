namespace SuperGen.Collecting;

/// <summary>
/// Writes <c>Abs</c>, <c>Min</c> and <c>Max</c>. A maximum is a variable that is at least each argument. That is all it
/// takes unless the model could gain by overstating it; then a disjunction makes it equal to one of them.
/// </summary>
internal sealed class Extremes(DisjunctiveProgram program)
{
    private readonly List<Extreme> open = [];
    private readonly Dictionary<Extreme, int> known = [];
    private Gain[] gains = [];

    /// <summary>The directions in which an error in a variable could satisfy a row, or lower the objective.</summary>
    [Flags]
    private enum Gain : byte
    {
        None = 0,
        Up = 1,
        Down = 2,
        Both = Up | Down,
    }

    /// <summary>A design's values with each extreme exact. Where nothing presses on one, a solver may leave it slack.</summary>
    public static double[] MadeExact(DisjunctiveProgram program, double[] values)
    {
        if (!program.HasExtremes)
            return values;
        var (exact, terms, latest) = ((double[])values.Clone(), program.Terms, -1);
        foreach (var row in program.Rows)
        {
            if (!IsSupport(program, row) || (row.Scope > 0 && values[program.Scopes[row.Scope].Binary] != 1))
                continue;
            var rest = row.Right;
            for (var term = row.Start + 1; term < row.End; term++)
                rest -= terms.Coefficients[term] * exact[terms.Indexes[term]];
            var (variable, argument) = (terms.Indexes[row.Start], rest / terms.Coefficients[row.Start]);
            if (variable != latest || (row.Relation == Relation.AtLeast) == (argument > exact[variable]))
                exact[variable] = argument;
            latest = variable;
        }

        return exact;
    }

    /// <returns>The variable that stands for the function.</returns>
    public int Add(Function function, Form[] arguments, int scope, int origin)
    {
        var candidates = function == Function.Abs ? [arguments[0], arguments[0].Times(-1)] : arguments;
        var extreme = new Extreme(IsMax: function != Function.Min, candidates, scope);
        if (known.TryGetValue(extreme, out var variable))
            return variable;
        known[extreme] = variable = program.AddFreeVariable(scope, origin, VariableKind.Extreme);
        if (function == Function.Abs)
            program.Variables[variable].Lower = 0;
        foreach (var argument in extreme.Arguments)
            program.AddDefiningRow(variable, extreme.IsMax ? Relation.AtLeast : Relation.AtMost, argument, scope, origin);
        open.Add(extreme);
        program.ExtremeFunctions[variable] = function;
        return variable;
    }

    /// <summary>Adds the disjunctions that are needed. All other rows must have been written.</summary>
    public void Finish()
    {
        if (open.Count == 0)
            return;
        gains = new Gain[program.Variables.Count];
        var operands = program.Definitions.SelectMany(definition => new[] { definition.Left, definition.Right });
        foreach (var argument in operands.Where(index => index >= 0))
            gains[argument] = Gain.Both;
        foreach (var row in program.Rows)
            NoteGains(row);

        // What makes one extreme exact makes those inside it exact. They were made before it.
        for (var before = int.MaxValue; open.Count < before;)
        {
            before = open.Count;
            PassThroughTotals();
            for (var i = open.Count - 1; i >= 0; i--)
            {
                if (!gains[known[open[i]]].HasFlag(open[i].IsMax ? Gain.Up : Gain.Down))
                    continue;
                Pin(open[i]);
                open.RemoveAt(i);
            }
        }
    }

    private static bool IsSupport(DisjunctiveProgram program, in Row row) =>
        row is { Kind: RowKind.Definition, Relation: not Relation.Equal }
        && row.Start < row.End
        && program.Variables[program.Terms.Indexes[row.Start]] is { Kind: VariableKind.Extreme } first
        && first.Home == row.Scope;

    private static Gain Signed(Gain gain, double factor) => factor > 0 || gain is Gain.None or Gain.Both ? gain : gain ^ Gain.Both;

    private bool DefinesTotal(in Row row) =>
        row.Kind == RowKind.Definition && row.Start < row.End && KindAt(row.Start) == VariableKind.TotalCost;

    private VariableKind KindAt(int term) => program.Variables[program.Terms.Indexes[term]].Kind;

    private void NoteGains(in Row row)
    {
        if (DefinesTotal(row))
            return;
        var gain = row.Relation switch
        {
            _ when !row.IsComparison => program.IsInObjective(row) ? Gain.Down : Gain.None,
            Relation.AtMost => Gain.Down,
            Relation.AtLeast => Gain.Up,
            _ => Gain.Both,
        };
        for (var term = IsSupport(program, row) ? row.Start + 1 : row.Start; term < row.End; term++)
        {
            // A design's costs are read from these rows, so a total in one of them may not be slack.
            var isRead = row.Kind == RowKind.Cost && KindAt(term) == VariableKind.TotalCost;
            gains[program.Terms.Indexes[term]] |= isRead ? Gain.Both : Signed(gain, program.Terms.Coefficients[term]);
        }
    }

    // The row of a block's total comes before those of its children.
    private void PassThroughTotals()
    {
        var terms = program.Terms;
        foreach (var row in program.Rows)
        {
            for (var term = row.Start + 1; term < row.End && DefinesTotal(row); term++)
                gains[terms.Indexes[term]] |= Signed(gains[terms.Indexes[row.Start]], -terms.Coefficients[term]);
        }
    }

    private void Pin(Extreme extreme)
    {
        var value = known[extreme];
        var origin = program.Variables[value].Origin;
        var disjunction = program.Disjunctions.Add(new(extreme.Scope, origin, IsOptional: false) { IsDefinition = true });
        foreach (var argument in extreme.Arguments)
        {
            var branch = program.AddAlternative(disjunction, origin, VariableKind.Branch);
            program.AddDefiningRow(value, Relation.Equal, argument, branch, origin);
            foreach (var (variable, _) in argument.Terms)
                gains[variable] = Gain.Both;
        }
    }

    private sealed record Extreme(bool IsMax, Form[] Arguments, int Scope)
    {
        public bool Equals(Extreme? other) => other?.IsMax == IsMax && other.Scope == Scope && other.Arguments.SequenceEqual(Arguments);

        public override int GetHashCode() => Arguments.Aggregate(Scope, HashCode.Combine);
    }
}
