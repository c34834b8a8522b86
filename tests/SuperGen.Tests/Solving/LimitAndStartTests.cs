using SuperGen.Tests.Models;

namespace SuperGen.Tests.Solving;

public partial class LimitAndStartTests
{
    [Theory]
    [InlineData(Solver.Scip)]
    [InlineData(Solver.Highs)]
    public void What_a_progress_sink_throws_in_mid_search_reaches_the_caller(Solver solver)
    {
        var error = Assert.Throws<IOException>(() => Strip.Hard().Solve(new() { Solver = solver }, new FullLog(room: 2)));
        Assert.Equal("The log is full.", error.Message);
    }

    [Fact]
    public void Cancelling_ends_the_build_of_a_solve()
    {
        using var cancellation = new CancellationTokenSource();
        var model = new Endless(cancellation);
        var solution = model.Solve(null, cancellation.Token);
        Assert.Equal((SolveStatus.Stopped, "The solve was cancelled."), (solution.Status, solution.Reason));
        Assert.InRange(model.RowsRead, 100, 10_000);
    }

    [Fact]
    public void A_solve_that_stopped_in_its_build_still_tells_of_its_model()
    {
        var solution = new Plant().Solve(new() { TimeLimit = TimeSpan.Zero });
        Assert.Equal((SolveStatus.Stopped, "The time limit was reached."), (solution.Status, solution.Reason));
        Assert.Contains(solution.Structure.Blocks, block => block.Path == "Cheap");
    }

    [Fact]
    public void Parallel_runs_of_cbc_end_at_the_limit_without_a_false_claim() => Parallel.For(0, 2, _ =>
    {
        var solution = Strip.Hard().Solve(new() { Solver = Solver.Cbc, TimeLimit = TimeSpan.FromSeconds(1) });
        Assert.Equal("The time limit was reached.", solution.Reason);
        Assert.NotEqual(SolveStatus.Infeasible, solution.Status);
    });

    [Fact]
    public void A_start_from_another_instance_is_matched_by_path_and_kept_at_a_limit()
    {
        var earlier = Strip.Hard().Solve(new() { Gap = 20 });
        using var cancellation = new CancellationTokenSource();
        var progress = new Canceller(cancellation);
        var solution = Strip.Hard().Solve(new() { Start = earlier }, progress, cancellation.Token);
        Assert.Equal(SolveStatus.Feasible, solution.Status);
        Assert.InRange(solution.Objective, 0, earlier.Objective);
    }

    [Theory]
    [InlineData(Solver.Scip)]
    [InlineData(Solver.Highs)]
    [InlineData(Solver.Cbc)]
    public void A_poor_infeasible_or_foreign_start_does_not_change_the_optimum(Solver solver)
    {
        var plant = new Plant();
        Solution[] starts = [.. plant.Build().Rank(), new Oversold().Solve(), new Station().Solve()];
        Assert.All(starts, start => Assert.Equal(
            Plant.CostThrough(0.82, 1500, 400), new Plant().Solve(new() { Solver = solver, Start = start }).Objective, 1e-6));
    }

    [Fact]
    public void A_forced_proposition_is_a_cause_under_the_name_that_it_is_given()
    {
        var model = new Sketch();
        var (mill, spare) = (model.Unit("mill", 1, 1, max: 9), model.Unit("spare", 1, 1, max: 1));
        model.Rows.Add(mill.Level + spare.Level >= 2);
        var milp = model.Build();
        Assert.Equal(SolveStatus.Infeasible, milp.SolveForced(!mill).Status);
        Assert.Equal(["no mill", "Units[spare].Level", "Rows[0]"], milp.ExplainForced(!mill, "no mill").Causes.Select(cause => cause.Path));
    }

    private sealed class FullLog(int room) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (Interlocked.Decrement(ref room) < 0)
                throw new IOException("The log is full.");
        }
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => source.Cancel();
    }

    [Model]
    private sealed partial class Endless(CancellationTokenSource cancellation) : Model
    {
        public int RowsRead { get; private set; }

        [Variable] private Var X { get; } = new();

        [Constraint]
        private IEnumerable<Constraint> Rows()
        {
            while (true)
            {
                if (++RowsRead == 100)
                    cancellation.Cancel();
                yield return X >= RowsRead;
            }
        }
    }
}
