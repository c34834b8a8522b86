namespace SuperGen.Tests.Cases;

/// <summary>Solves one model under hull and big-M, reduced and not, on each solver, and lists every way that goes wrong.</summary>
internal static class EveryWay
{
    private static readonly SolveOptions[] Ways = [..
        from reformulation in new[] { Reformulation.Hull, Reformulation.BigM }
        from reduce in new[] { true, false }
        from solver in new[] { Solver.Scip, Solver.Highs, Solver.Cbc }
        select new SolveOptions { Reformulation = reformulation, Reduce = reduce, Solver = solver }];

    public static void Optimum(double expected, Model model, Action<Solution>? also = null) => Check(options =>
    {
        var best = model.Solve(options);
        Assert.True(best.Status == SolveStatus.Optimal, $"The status is {best.Status}. {best.Reason}");
        Near(expected, best.Objective);
        also?.Invoke(best);
    });

    public static void Status(SolveStatus expected, Model model) => Check(options => Assert.Equal(expected, model.Solve(options).Status));

    public static void Refused(string id, string path, Model model) => Check(options =>
    {
        var fault = Assert.Throws<ModelException>(() => model.Build(options));
        Assert.Equal((id, path), (fault.Id, fault.Path));
        Assert.Contains(path, fault.Message, StringComparison.Ordinal);
    });

    public static void Near(double expected, double actual) => Assert.Equal(expected, actual, 1e-6 * Math.Max(1, Math.Abs(expected)));

    public static void Check(Action<SolveOptions> check)
    {
        var failures = Ways.Select(way => (Way: way, Error: Record.Exception(() => check(way)))).Where(run => run.Error is not null).ToList();
        if (failures.Count == 0)
            return;
        var lines = failures.Select(run => $"{run.Way.Reformulation}, {(run.Way.Reduce ? "reduced" : "not reduced")}, {run.Way.Solver}: {run.Error!.Message}");
        throw new Xunit.Sdk.XunitException(string.Join('\n', lines), failures[0].Error);
    }
}
