namespace SuperGen.Nonlinear.Tests;

public class ControlTests
{
    [Fact]
    public void No_time_gives_no_design()
    {
        var stopped = new Synheat().Build(new() { TimeLimit = TimeSpan.Zero }).Solve();

        Assert.Equal((SolveStatus.Stopped, "The time limit was reached."), (stopped.Status, stopped.Reason));
    }

    [Fact]
    public void A_time_limit_ends_the_search_with_no_false_claim()
    {
        var stopped = new Synheat().Build(new() { TimeLimit = TimeSpan.FromSeconds(0.2) }).Solve();

        Assert.Equal("The time limit was reached.", stopped.Reason);
        Assert.Equal(stopped.HasDesign ? SolveStatus.Feasible : SolveStatus.Stopped, stopped.Status);
        Assert.True(stopped.Bound < 154_995.5);
    }

    [Fact]
    public void Cancelling_keeps_the_design_that_progress_told_of()
    {
        using var source = new CancellationTokenSource();
        var told = double.NaN;
        var progress = new Sink(report =>
        {
            if (report.Best is { } best && !source.IsCancellationRequested)
            {
                told = best;
                source.Cancel();
            }
        });

        var stopped = new Synheat().Solve(null, progress, source.Token);

        Assert.Equal((SolveStatus.Feasible, "The solve was cancelled."), (stopped.Status, stopped.Reason));
        Assert.InRange(stopped.Objective, 154_995, told);
    }

    [Fact]
    public void What_the_progress_sink_throws_reaches_the_caller()
    {
        var progress = new Sink(report => _ = report.Best is null ? 0 : throw new FormatException("from the sink"));

        Assert.Equal("from the sink", Assert.Throws<FormatException>(() => new Synheat().Solve(null, progress)).Message);
    }

    [Fact]
    public void Solves_on_several_threads_agree()
    {
        var milp = new EightProcesses().Build();

        var costs = Enumerable.Range(0, 8).AsParallel().WithDegreeOfParallelism(4).Select(_ => milp.Solve().Objective).Distinct();

        Assert.Equal(68.009744, Assert.Single(costs), 1e-6);
    }

    [Fact]
    public void A_start_is_the_first_design()
    {
        var earlier = new EightProcesses().Solve();
        double? first = null;

        new EightProcesses().Solve(new() { Start = earlier }, new Sink(report => first ??= report.Best));

        Assert.Equal(68.009744, first!.Value, 1e-5);
    }
}
