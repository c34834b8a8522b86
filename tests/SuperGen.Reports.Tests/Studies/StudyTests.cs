using SuperGen.Reports.Studies.Running;

namespace SuperGen.Reports.Tests.Studies;

public class StudyTests
{
    private static readonly StudyOptions Two = new() { Workers = 2, ShowProgress = false };

    [Fact]
    public void Results_come_in_the_order_of_the_cases()
    {
        var results = Study.Solve([30.0, 0, 9, 11], price => new Evaporation(price), Two);

        Assert.Equal([30.0, 0, 9, 11], results.Select(result => result.Case));
        Assert.Equal([280.0, 100, 190, 204], results.Select(result => Math.Round(result.Objective!.Value, 6)));
        Assert.Equal(["Frugal", "Simple", "Simple", "Frugal"], results.Select(result => Assert.Single(result.Design)));
        Assert.Equal(4, results[0].Solution![results[0].Model!.Frugal.Steam], 6);
    }

    [Fact]
    public void The_workers_run_at_the_same_time()
    {
        using var meeting = new Barrier(3);

        var met = Study.Summarize([1, 2, 3], price => new Evaporation(price), _ => meeting.SignalAndWait(TimeSpan.FromMinutes(1)), Two with { Workers = 3 });

        Assert.Equal([true, true, true], met);
    }

    [Fact]
    public void A_case_that_throws_or_is_infeasible_does_not_stop_the_others()
    {
        var results = Study.Solve([100, -1, 3, 5], most => most < 0 ? throw new InvalidDataException("No such boiler.") : new Evaporation(1, most), Two);

        Assert.Equal([SolveStatus.Optimal, SolveStatus.Failed, SolveStatus.Infeasible, SolveStatus.Optimal], results.Select(result => result.Status));
        Assert.Equal([true, false, false, true], results.Select(result => result.HasDesign));
        Assert.IsType<InvalidDataException>(results[1].Error);
        Assert.Equal("No such boiler.", results[1].Reason);
        Assert.Null(results[2].Objective);
        Assert.Empty(results[2].Design);
    }

    [Fact]
    public void Cancelling_keeps_the_finished_cases_and_stops_the_rest()
    {
        using var cancel = new CancellationTokenSource();
        Evaporation Make(int index)
        {
            if (index == 2)
                cancel.Cancel();
            return new(index);
        }

        var results = Study.Solve(Enumerable.Range(0, 5), Make, Two with { Workers = 1 }, cancellationToken: cancel.Token);

        Assert.Equal([SolveStatus.Optimal, SolveStatus.Optimal, SolveStatus.Stopped, SolveStatus.Stopped, SolveStatus.Stopped], results.Select(result => result.Status));
        Assert.Equal(4, results[4].Case);
        Assert.Null(results[4].Model);
    }

    [Fact]
    public void A_summary_that_throws_ends_the_study()
    {
        var error = Assert.Throws<InvalidDataException>(() =>
            Study.Summarize<int, Evaporation, int>(Enumerable.Range(0, 1_000_000), price => new(price), _ => throw new InvalidDataException("Mine."), Two));

        Assert.Equal("Mine.", error.Message);
    }

    [Fact]
    public void Summarize_lets_go_of_the_models()
    {
        var models = Study.Summarize([1, 2, 3], price => new Evaporation(price), result => new WeakReference(result.Model), Two);

        GC.Collect();

        Assert.All(models, model => Assert.False(model.IsAlive));
    }

    [Fact]
    public void Progress_rises_from_none_to_all_on_the_calling_thread()
    {
        var listener = new Listener();

        Study.Solve([1, 2, 3], price => new Evaporation(price), Two, listener);

        Assert.Equal((0, 3, null), (listener.Reports[0].Done, listener.Reports[0].Total, listener.Reports[0].TimeLeft));
        Assert.Equal((3, TimeSpan.Zero), (listener.Reports[^1].Done, listener.Reports[^1].TimeLeft));
        Assert.Equal(listener.Reports.OrderBy(report => report.Done), listener.Reports);
        Assert.Equal([Environment.CurrentManagedThreadId], listener.Threads);
    }

    [Theory]
    [InlineData(0, 0, 5, "[------------------------] 0 of 1000")]
    [InlineData(0, 250, 10, "[######------------------] 250 of 1000, 30 s left")]
    [InlineData(400, 500, 25, "[############------------] 500 of 1000, 2 min 5 s left")]
    [InlineData(0, 100, 900, "[##----------------------] 100 of 1000, 2 h 15 min left")]
    public void The_time_left_follows_the_pace_of_this_run(int doneAtStart, int done, int seconds, string expected) =>
        Assert.Equal(expected, ProgressMeter.Describe(ProgressMeter.Estimate(doneAtStart, done, 1000, TimeSpan.FromSeconds(seconds))));

    [Fact]
    public void No_cases_give_no_results() => Assert.Empty(Study.Solve(Array.Empty<double>(), price => new Evaporation(price), Two));

    [Fact]
    public void Options_that_cannot_hold_for_a_study_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new StudyOptions { Workers = 0 });
        Assert.Throws<ArgumentException>(() => new StudyOptions { SolveOptions = new() { Objective = new Blend().Steam } });
    }

    private sealed class Listener : IProgress<StudyProgress>
    {
        public List<StudyProgress> Reports { get; } = [];

        public HashSet<int> Threads { get; } = [];

        public void Report(StudyProgress value)
        {
            Reports.Add(value);
            Threads.Add(Environment.CurrentManagedThreadId);
        }
    }
}
