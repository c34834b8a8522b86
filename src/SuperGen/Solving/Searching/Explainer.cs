using SuperGen.Collecting;
using SuperGen.Matrix;
using SuperGen.Reformulating;

namespace SuperGen.Solving;

/// <summary>Says why a program is infeasible or unbounded.</summary>
internal static class Explainer
{
    public static Explanation Explain(DisjunctiveProgram program, Search search, string forcedName = "")
    {
        var parts = new ModelParts(program, forcedName);
        var outcome = search.Best(parts.Keeping(parts.All));
        if (outcome.Design is { } design)
            return RunawayVariables(program, design) is { Count: > 0 } causes ? new(SolveStatus.Unbounded, causes, true) : new(SolveStatus.Feasible, [], true);
        if (outcome.Status != SolveStatus.Infeasible)
            return new(outcome.Status, [], false);

        // Parts are dropped in ever smaller runs while the rest stays infeasible, so a limit leaves a true, if larger, answer.
        var (conflict, isMinimal) = (parts.All, true);
        search = search.WithStandIn(parts.StandInBound);
        for (var run = (conflict.Count + 1) / 2; run > 0; run = run == 1 ? 0 : (Math.Min(run, conflict.Count) + 1) / 2)
        {
            for (var start = 0; start < conflict.Count;)
            {
                List<ModelParts.Part> rest = [.. conflict.Take(start), .. conflict.Skip(start + run)];
                var status = search.Best(parts.Keeping(rest)).Status;
                if (status == SolveStatus.Stopped)
                    return new(SolveStatus.Infeasible, conflict.ConvertAll(parts.Describe), false);
                isMinimal &= run > 1 || status != SolveStatus.Failed;
                (conflict, start) = status == SolveStatus.Infeasible ? (rest, start) : (conflict, start + run);
            }
        }

        return new(SolveStatus.Infeasible, conflict.ConvertAll(parts.Describe), isMinimal);
    }

    /// <summary>The shortest direction in which a design can move for ever while the objective improves.</summary>
    private static List<Cause> RunawayVariables(DisjunctiveProgram program, Design design)
    {
        var lp = new FixedDesign(program, design.Values, freeIntegers: true).Matrix;

        // Each column becomes two, its steps up and down, so that the length of the direction is linear.
        var ray = new SparseMilp(2 * lp.Columns.Count, lp.Rows.Count + 1, 2 * lp.Terms.Count);
        foreach (var column in lp.Columns)
        {
            ray.Columns.Add(new(0, double.IsInfinity(column.Upper) ? column.Upper : 0, 1, column.Label, IsInteger: false));
            ray.Columns.Add(new(0, double.IsInfinity(column.Lower) ? -column.Lower : 0, 1, column.Label, IsInteger: false));
        }

        foreach (var row in lp.Rows)
        {
            for (var term = row.Start; term < row.End; term++)
                AddStep(lp.Terms.Indexes[term], lp.Terms.Coefficients[term]);
            ray.AddRow(double.IsFinite(row.Lower) ? 0 : row.Lower, double.IsFinite(row.Upper) ? 0 : row.Upper, row.Label);
        }

        for (var column = 0; column < lp.Columns.Count; column++)
            AddStep(column, lp.Columns[column].Cost);
        ray.AddRow(-1, -1, default);

        var steps = Backend.Run(ray, SolverSettings.Linear, SolveClock.Unlimited()).Columns ?? [];
        var (names, smallest) = (new Names(program), 1e-9 * steps.DefaultIfEmpty().Max());
        return [.. Enumerable.Range(0, steps.Length).Where(step => steps[step] > smallest).Select(step =>
        {
            var variable = ray.Columns[step].Label.Subject;
            var member = program.Tree.Origins[program.Variables[variable].Origin].Member;
            return new Cause(CauseKind.Variable, names.OfVariable(variable), step % 2 == 0 ? "grows without limit" : "falls without limit", member.File, member.Line);
        })];

        void AddStep(int column, double coefficient)
        {
            ray.Terms.Append(2 * column, coefficient);
            ray.Terms.Append(2 * column + 1, -coefficient);
        }
    }
}
