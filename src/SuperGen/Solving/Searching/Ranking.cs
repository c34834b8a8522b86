using SuperGen.Collecting;
using SuperGen.Reformulating;

namespace SuperGen.Solving;

/// <summary>Lists designs from the best on, by ruling out each one's counted blocks and solving again.</summary>
internal sealed class Ranking
{
    private const double Zero = 1e-7;

    private readonly Formulation formulation;
    private readonly int[] scopes;

    public Ranking(Formulation formulation, IEnumerable<Block>? counted)
    {
        this.formulation = formulation;
        var tree = formulation.Program.Tree;
        var conditional = tree.Blocks.Span.ToArray().Where(block => block.IsConditional).ToArray();
        var blocks = counted?.Select(block => tree.IndexOf(block) is var index and >= 0
                ? tree.Blocks[index]
                : throw new ArgumentException("One of the counted blocks is not held by this model.", nameof(counted)))
            ?? (conditional.Any(IsUnit) ? conditional.Where(IsUnit) : conditional);
        scopes = [.. blocks.Select(block => block.Scope).Where(scope => scope > 0).Distinct()];

        static bool IsUnit(BlockEntry block) => block.Kind is MemberRole.Task or MemberRole.Equipment;
    }

    public IEnumerable<Outcome> Run(Search search)
    {
        var program = formulation.Program.Copy();
        var outcome = search.Best(formulation);
        if (outcome.Status == SolveStatus.Infeasible)
            yield return outcome;
        while (outcome.Status != SolveStatus.Infeasible)
        {
            if (outcome is not { Status: SolveStatus.Optimal, Design: { } design })
            {
                yield return outcome;
                yield break;
            }

            if (!HasIdleBlock(design, search))
                yield return outcome;
            foreach (var scope in scopes)
                program.Terms.Append(program.Scopes[scope].Binary, design.IsOn(scope) ? -1 : 1);
            program.AddRow(Relation.AtLeast, 1 - scopes.Count(design.IsOn), 0, 0, RowKind.Logic);
            outcome = search.Best(program);
        }
    }

    /// <summary>Whether some of the counted blocks can be turned off, with all numbers kept, at no higher cost.</summary>
    private bool HasIdleBlock(Design design, Search search)
    {
        var program = formulation.Program;
        var numbers = Enumerable.Range(0, program.Tree.Variables.Count).Where(variable => !program.Variables[variable].IsBinary).ToArray();
        var busy = new bool[program.Scopes.Count];
        foreach (var variable in numbers)
            busy[program.Variables[variable].Home] |= Math.Abs(design.Values[variable]) > Zero;
        for (var scope = busy.Length - 1; scope > 0; scope--)
            busy[program.Scopes[scope].Parent] |= busy[scope];
        var idle = scopes.Where(scope => design.IsOn(scope) && !busy[scope]).ToHashSet();
        if (idle.Count == 0)
            return false;

        program = program.Copy();
        foreach (var variable in numbers)
            Fix(variable, Math.Abs(design.Values[variable]) > Zero ? design.Values[variable] : 0);
        foreach (var scope in scopes.Except(idle))
            Fix(program.Scopes[scope].Binary, design.BinaryOf(scope));
        foreach (var scope in scopes.Intersect(idle))
            program.Terms.Append(program.Scopes[scope].Binary, 1);
        program.AddRow(Relation.AtMost, idle.Count - 1, 0, 0, RowKind.Logic);
        return search.Best(program).Design?.Cost <= design.Cost + 1e-9 * Math.Max(1, Math.Abs(design.Cost));

        void Fix(int variable, double value)
        {
            program.Terms.Append(variable, 1);
            program.AddRow(Relation.Equal, value, 0, 0, RowKind.Definition);
        }
    }
}
