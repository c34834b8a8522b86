using SuperGen.Rules;
using SuperGen.Scaling;

namespace SuperGen.Collecting;

/// <summary>
/// Finds the conditional blocks whose own limits leave a variable no value: its declared bounds, and in a task or a piece
/// of equipment also the rows on it alone and the range of a <see cref="Piecewise"/> of it.
/// </summary>
internal sealed class SizeChecks(DisjunctiveProgram program)
{
    private readonly ModelTree tree = program.Tree;
    private readonly Dictionary<(int Scope, int Variable), Range> limits = [];

    public static IEnumerable<Finding<int>> Of(DisjunctiveProgram program) => new SizeChecks(program).Run();

    private IEnumerable<Finding<int>> Run()
    {
        ReadBounds();
        ReadRows();
        ReadCurves();
        var blocks = tree.Blocks.Span.ToArray()
            .Where(block => block is { IsConditional: true, IsHidden: false })
            .ToDictionary(block => block.Scope);
        foreach (var ((scope, variable), limit) in limits.OrderBy(entry => entry.Key))
        {
            if (!blocks.TryGetValue(scope, out var block))
                continue;

            // A plain alternative that is out of range is as ordinary as a branch of || that is.
            var declared = Declared(variable);
            var range = block.Kind == MemberRole.Disjunct ? declared : declared.Within(limit);
            var (_, _, home, origin, _) = program.Variables[variable];
            if (range.IsEmpty && program.IsWithin(scope, home) && blocks.Remove(scope))
                yield return new(RuleCatalog.NoFeasibleSize, origin, range.Min, range.Max, tree.Paths.Of(block.Origin));
        }
    }

    private Range Declared(int index) => tree.Variables[index].Variable is Var variable ? new(variable.Min, variable.Max) : Range.All;

    private void Limit(int scope, int variable, Range range) =>
        limits[(scope, variable)] = limits.GetValueOrDefault((scope, variable), Range.All).Within(range);

    private void ReadBounds()
    {
        for (var variable = 0; variable < tree.Variables.Count; variable++)
        {
            if (Declared(variable).IsEmpty)
                Limit(program.Variables[variable].Home, variable, Range.All);
        }
    }

    private void ReadRows()
    {
        foreach (var row in program.Rows)
        {
            if (row is not { Kind: RowKind.Constraint, Scope: > 0 } || row.End - row.Start != 1)
                continue;
            var (variable, factor) = (program.Terms.Indexes[row.Start], program.Terms.Coefficients[row.Start]);
            var bound = row.Right / factor + 0.0;
            var range = row.Relation == Relation.Equal ? new(bound, bound)
                : (row.Relation == Relation.AtMost) == (factor > 0) ? Range.All with { Max = bound }
                : Range.All with { Min = bound };
            if (variable < tree.Variables.Count)
                Limit(row.Scope, variable, range);
        }
    }

    /// <summary>What every segment of a curve limits, the curve limits to the span of them all.</summary>
    private void ReadCurves()
    {
        var variablesOf = limits.Keys.ToLookup(key => key.Scope, key => key.Variable);
        foreach (var curve in tree.Disjunctions.Where(listed => listed.Alternatives is [var first, ..] && tree.Blocks[first].IsHidden))
        {
            var segments = Array.ConvertAll(curve.Alternatives, block => tree.Blocks[block].Scope);
            foreach (var variable in variablesOf[segments[0]])
            {
                var ranges = Array.ConvertAll(segments, segment => limits.GetValueOrDefault((segment, variable), Range.All));
                Limit(tree.ScopeOf(curve.Origin), variable, new(ranges.Min(range => range.Min), ranges.Max(range => range.Max)));
            }
        }
    }

    private readonly record struct Range(double Min, double Max)
    {
        public static Range All => new(double.NegativeInfinity, double.PositiveInfinity);

        public bool IsEmpty => Min - Max > Tolerances.Cancellation * Math.Min(Math.Abs(Min), Math.Abs(Max));

        public Range Within(Range other) => new(Math.Max(Min, other.Min), Math.Min(Max, other.Max));
    }
}
