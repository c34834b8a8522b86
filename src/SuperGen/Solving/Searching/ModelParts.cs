using SuperGen.Collecting;
using SuperGen.Matrix;
using SuperGen.Reformulating;

namespace SuperGen.Solving;

/// <summary>
/// A program as the parts that its user wrote and could take back: constraints, clauses, disjunctions, balances and
/// bounds. That flows are not negative, and that integers are whole, is taken for granted.
/// </summary>
internal sealed class ModelParts
{
    private const int LongestAlgebra = 8;

    private readonly DisjunctiveProgram program;
    private readonly Names names;
    private readonly string forcedName;

    public ModelParts(DisjunctiveProgram program, string forcedName)
    {
        this.forcedName = forcedName;
        (this.program, names) = (program, new(program));
        var (parts, largest) = (new List<Part>(), 1.0);
        for (var index = 0; index < program.Tree.Variables.Count; index++)
        {
            var (lower, upper, _, origin, kind) = program.Variables[index];
            if (kind == VariableKind.Boolean || UsersOrigin(origin) != origin)
                continue;
            if (double.IsFinite(lower) && (lower != 0 || !IsFlow(origin)))
                parts.Add(new(origin, CauseKind.Bound, index, Upper: false));
            if (double.IsFinite(upper))
                parts.Add(new(origin, CauseKind.Bound, index, Upper: true));
            largest = Math.Max(largest, Math.Max(double.IsFinite(lower) ? Math.Abs(lower) : 0, double.IsFinite(upper) ? Math.Abs(upper) : 0));
        }

        foreach (var row in program.Rows)
        {
            if (row.Kind >= RowKind.Definition)
                continue;
            parts.Add(PartOf(row));
            largest = Math.Max(largest, Math.Abs(row.Right));
        }

        foreach (var disjunction in program.Disjunctions)
        {
            if (!disjunction.IsOptional)
                parts.Add(PartOf(disjunction.Origin, isBalance: false));
        }

        All = [.. parts.Distinct().OrderBy(part => part.Origin)];
        StandInBound = Math.Clamp(1e3 * largest, 1e5, 1e12);
    }

    public List<Part> All { get; }

    /// <summary>Without its declared bound a variable may have none. One far beyond every number of the model stands in.</summary>
    public double StandInBound { get; }

    /// <summary>The program with only these parts, and with no objective.</summary>
    public DisjunctiveProgram Keeping(List<Part> parts)
    {
        var (kept, copy) = (parts.ToHashSet(), program.Copy());
        foreach (var part in All.Where(part => part.Kind == CauseKind.Bound && !kept.Contains(part)))
        {
            ref var variable = ref copy.Variables[part.Variable];
            if (part.Upper)
                variable.Upper = double.PositiveInfinity;
            else
                variable.Lower = IsFlow(part.Origin) && variable.Lower > 0 ? 0 : double.NegativeInfinity;
        }

        copy.Rows.Truncate(0);
        foreach (var row in program.Rows)
        {
            if (row.Kind == RowKind.Definition || (row.IsComparison && kept.Contains(PartOf(row))))
                copy.Rows.Add(row);
        }

        for (var index = 0; index < program.Disjunctions.Count; index++)
        {
            if (!program.Disjunctions[index].IsOptional && !kept.Contains(PartOf(program.Disjunctions[index].Origin, isBalance: false)))
                Dissolve(copy, index);
        }

        return copy;
    }

    public Cause Describe(Part part)
    {
        if (part.Origin == 0)
            return new(CauseKind.Constraint, forcedName, "is asked for", "", 0);
        var member = program.Tree.Origins[part.Origin].Member;
        var description = (part.Kind, member.Role) switch
        {
            (CauseKind.Bound, _) when part.Upper => $"is at most {Numbers.Text(program.Variables[part.Variable].Upper)}",
            (CauseKind.Bound, _) => $"is at least {Numbers.Text(program.Variables[part.Variable].Lower)}",
            (CauseKind.Balance, _) => "is balanced",
            (CauseKind.Disjunction, _) => "one of its alternatives holds",
            (CauseKind.Constraint, MemberRole.Block) => "follows its points, from the first to the last",
            (CauseKind.Constraint, _) => Algebra(part.Origin) ?? "holds",
            (_, MemberRole.Inlet) => "needs a maker",
            (_, MemberRole.Outlet) => "needs a taker",
            (_, MemberRole.State) => "goes whole to one taker",
            (_, MemberRole.Shared) => "is used at most once",
            _ => "is true",
        };
        return new(part.Kind, part.Kind == CauseKind.Bound ? names.OfVariable(part.Variable) : program.Tree.Paths.Of(part.Origin), description, member.File, member.Line);
    }

    /// <summary>Lets each alternative be on or off by itself.</summary>
    private static void Dissolve(DisjunctiveProgram program, int index)
    {
        var whole = program.Disjunctions[index];
        program.Disjunctions[index] = new(whole.Parent, whole.Origin, IsOptional: true);
        for (var scope = whole.FirstAlternative; scope >= 0;)
        {
            var entry = program.Scopes[scope];
            program.Scopes[scope] = entry with { Disjunction = program.Disjunctions.Add(new(whole.Parent, whole.Origin, IsOptional: true, scope, scope)), NextAlternative = -1 };
            scope = entry.NextAlternative;
        }
    }

    /// <summary>A short constraint without alternatives, with its data filled in.</summary>
    private string? Algebra(int origin)
    {
        var rows = program.Rows.Span.ToArray().Where(row => row.Origin == origin).ToArray();
        if (rows.Length == 0 || rows.Sum(row => 1 + row.End - row.Start) > LongestAlgebra || rows.Any(row => row.Scope != program.Tree.ScopeOf(origin)))
            return null;
        return string.Join(" and ", rows.Select(row =>
            AlgebraText.Sum(program.Terms, row.Start, row.End, names.OfVariable)
            + row.Relation switch { Relation.AtMost => " <= ", Relation.AtLeast => " >= ", _ => " = " }
            + Numbers.Text(row.Right)));
    }

    /// <summary>What a <see cref="Piecewise"/> has inside is not the user's, so it counts as the member that holds it.</summary>
    private int UsersOrigin(int origin)
    {
        var tree = program.Tree;
        var owner = tree.Blocks[tree.OwnerOf(origin)];
        return owner.Block is Piecewise ? owner.Origin : owner.Parent >= 0 && tree.Blocks[owner.Parent].Block is Piecewise ? tree.Blocks[owner.Parent].Origin : origin;
    }

    private bool IsFlow(int origin) => program.Tree.Origins[origin].Member.Role != MemberRole.Variable;

    private Part PartOf(Row row) => PartOf(row.Origin, row.Kind == RowKind.Balance);

    private Part PartOf(int origin, bool isBalance) => new(UsersOrigin(origin), program.Tree.Origins[origin].Member.Role switch
    {
        _ when UsersOrigin(origin) != origin => CauseKind.Constraint,
        _ when isBalance => CauseKind.Balance,
        MemberRole.Constraint => CauseKind.Constraint,
        MemberRole.Disjunction => CauseKind.Disjunction,
        _ => CauseKind.Logic,
    });

    public readonly record struct Part(int Origin, CauseKind Kind, int Variable = -1, bool Upper = false);
}
