using SuperGen.Rules;

namespace SuperGen.Collecting;

/// <summary>Reads a model into a <see cref="DisjunctiveProgram"/>.</summary>
internal static class Collector
{
    // These two are written outside the model, where only the analyzer can see whether the code is marked.
    public static readonly Member GivenObjective = new(MemberRole.Minimize, "SolveOptions.Objective", "", 0) { Nonlinear = true };

    public static readonly Member GivenConstraint = new(MemberRole.Constraint, "SolveOptions.Subject", "", 0) { Nonlinear = true };

    /// <param name="model">The model.</param>
    /// <param name="objective">What to minimize in place of the model's objective, if anything.</param>
    /// <param name="subject">A constraint from outside the model, if any.</param>
    /// <param name="plain">Runs every member as plain C#, which is the oracle for the compiled code.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static DisjunctiveProgram Collect(
        Model model, Expr? objective = null, Constraint? subject = null, bool plain = false, CancellationToken cancellation = default)
    {
        var program = Declare(model, cancellation);
        Balances.Write(program);
        RowWriter rows;
        try
        {
            rows = WriteRows(program, plain);
        }
        catch (Exception error) when (!plain && error is not (ModelException or OperationCanceledException))
        {
            // Plain C# fails in the same way, but on the user's own line and not in generated code.
            Collect(model, plain: true, cancellation: cancellation);
            throw;
        }

        new ResultReader(program).ReadAll();
        rows.EnterBlock(0);
        if (subject is not null)
            rows.Read(GivenConstraint, subject);
        if (objective is not null)
            rows.ReplaceObjective(GivenObjective, objective);
        rows.Finish();
        program.Tree.Cancellation = CancellationToken.None;
        return program;
    }

    /// <summary>The program with its variables and the scopes of its blocks, and no rows yet.</summary>
    public static DisjunctiveProgram Declare(Model model, CancellationToken cancellation = default)
    {
        var tree = Declarations.Of(model, cancellation);
        var program = new DisjunctiveProgram(tree);
        foreach (var (held, origin, kind) in tree.Variables)
        {
            var (lower, upper) = held is Var variable ? Numbers.BoundsOf(variable, tree, origin) : (0, 1);
            program.Variables.Add(new(lower, upper, 0, origin, kind));
        }

        AddScopes(program);
        foreach (ref var variable in program.Variables.Slice(0, tree.Variables.Count))
        {
            variable.Home = tree.ScopeOf(variable.Origin);
            if (variable.Lower > variable.Upper)
                KeepOff(program, ref variable);
        }

        ShareUnits(program);
        return program;
    }

    public static RowWriter WriteRows(DisjunctiveProgram program, bool plain)
    {
        var rows = new RowWriter(program);
        for (var index = 0; index < program.Tree.Blocks.Count; index++)
        {
            var block = program.Tree.Blocks[index].Block;
            rows.EnterBlock(index);
            if (plain)
                block.ReadRowsTo(rows);
            else
                block.WriteRowsTo(rows);
        }

        return rows;
    }

    /// <summary>Where no value fits a variable, its scope stays off. The root cannot.</summary>
    private static void KeepOff(DisjunctiveProgram program, ref Variable variable)
    {
        var tree = program.Tree;
        if (variable.Home == 0)
            throw tree.Fault(RuleCatalog.MinAboveMax, variable.Origin, variable.Lower, variable.Upper);

        // A row that can never hold is exact in any units, which bounds that cross by a little are not.
        program.AddRow(Relation.AtLeast, 1, variable.Home, variable.Origin, RowKind.Constraint);
        (variable.Lower, variable.Upper) = (0, 0);
    }

    private static void AddScopes(DisjunctiveProgram program)
    {
        var tree = program.Tree;
        program.Scopes.Add(new(Parent: -1, Disjunction: -1, Binary: -1, NextAlternative: -1));

        // Only an exclusive choice among blocks under its own scope has one hull. Any other is on/off blocks and logic.
        var hulls = tree.Disjunctions.Select(listed => listed.Exclusive && listed.Alternatives.All(
            block => NearestConditional(tree, tree.Blocks[block].Parent) == NearestConditional(tree, tree.OwnerOf(listed.Origin)))).ToArray();
        var made = new int?[hulls.Length];
        foreach (ref var block in tree.Blocks.Slice(1, tree.Blocks.Count))
        {
            var parent = tree.Blocks[block.Parent].Scope;
            block.Scope = !block.IsConditional ? parent : program.AddAlternative(
                block.ListedIn >= 0 && hulls[block.ListedIn]
                    ? made[block.ListedIn] ??= program.AddDisjunction(parent, tree.Disjunctions[block.ListedIn].Origin, optional: false)
                    : program.AddDisjunction(parent, block.Origin, optional: true),
                block.Origin,
                VariableKind.Block);
        }

        for (var index = 0; index < hulls.Length; index++)
        {
            if (made[index] is null)
                RequireByLogic(program, tree.Disjunctions[index]);
        }
    }

    private static void RequireByLogic(DisjunctiveProgram program, BlockDisjunction disjunction)
    {
        var tree = program.Tree;
        var scope = tree.ScopeOf(disjunction.Origin);
        if (disjunction.Alternatives.Length == 0)
        {
            if (scope == 0)
                throw tree.Fault(RuleCatalog.EmptyDisjunction, disjunction.Origin);
            program.EmptyDisjunctions.Add(disjunction.Origin);
        }

        var blocks = disjunction.Alternatives.Select(block => tree.Blocks[block].Block);
        program.Logic.Add(new(disjunction.Exclusive ? Logic.Exactly(1, blocks) : Logic.Any(blocks), scope, disjunction.Origin));
    }

    private static void ShareUnits(DisjunctiveProgram program)
    {
        var tree = program.Tree;
        var index = 0;
        foreach (var (unit, origins) in tree.SharedUnits)
        {
            var first = tree.Origins[origins[0]].Member;
            var origin = tree.AddOrigin(0, new(MemberRole.Shared, "Shared", first.File, first.Line), ItemKey.None.Then(unit, index++));
            var users = origins.Select(tree.OwnerOf).Distinct().Select(block => tree.Blocks[block].Block);
            program.Logic.Add(new(Logic.AtMost(1, users), 0, origin));
        }
    }

    private static int NearestConditional(ModelTree tree, int block)
    {
        while (block > 0 && !tree.Blocks[block].IsConditional)
            block = tree.Blocks[block].Parent;
        return block;
    }
}
