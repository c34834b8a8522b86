using SuperGen.Collecting;

namespace SuperGen.Solving;

/// <summary>Lists designs from the best on, by ruling out each one's choices and solving again.</summary>
internal sealed class Ranking
{
    private readonly DisjunctiveProgram program;
    private readonly DisjunctiveProgram remaining;
    private readonly Choices choices;
    private readonly Search search;
    private readonly KnownDesigns known;
    private readonly IdleUnits idle;
    private readonly SpareUnits spares;

    public Ranking(DisjunctiveProgram program, Choices choices, SolveOptions options, SolveClock clock, KnownDesigns known)
    {
        (this.program, remaining, this.choices, this.known) = (program, program.Copy(), choices, known);
        search = new(options, clock) { FirstRankingRow = program.Rows.Count };
        idle = new(program, choices with { Scopes = [.. choices.Scopes.Union(Choices.Units(program).Scopes)] });
        spares = new(program, choices, idle, new(options, clock.Quiet()));
    }

    /// <param name="first">The outcome for the whole program.</param>
    public IEnumerable<Outcome> After(Outcome first)
    {
        var outcome = first;
        while (outcome.Design is { } design)
        {
            // The rows that rule designs out must not stay with a result.
            var found = new Design(program, design.Values, design.Cost);
            var core = idle.TurnedOff(found, ReferenceEquals(outcome, first) ? found.Cost - first.Bound : double.PositiveInfinity);
            if (!IsRuledOut(core))
                yield return outcome with { Design = known.Add(core), Bound = Math.Min(outcome.Bound, core.Cost) };
            else if (outcome.Status != SolveStatus.Optimal)
                yield return outcome with { Design = null, Status = search.Clock.IsSpent ? SolveStatus.Stopped : SolveStatus.Failed };
            if (outcome.Status != SolveStatus.Optimal)
                yield break;

            var wasIdle = choices.Binaries.Any(binary => core.Values[binary] != found.Values[binary]);
            if (wasIdle)
                RuleOut(core, SparesOf(core));
            if (!IsRuledOut(found))
                RuleOut(found, wasIdle ? SparesOf(found) : []);
            var next = new Decomposition(search, remaining).Best(known.Cheapest(other => !IsRuledOut(other) && !idle.AnyIn(other)));
            outcome = next with { Bound = Math.Min(Math.Max(next.Bound, outcome.Bound), next.Design?.Cost ?? double.PositiveInfinity) };
        }

        if (outcome.Status != SolveStatus.Infeasible || ReferenceEquals(outcome, first))
            yield return outcome;
    }

    private HashSet<int> SparesOf(Design design) => [.. spares.Of(design, other => known.Add(other)).Select(scope => program.Scopes[scope].Binary)];

    /// <summary>Rules out the design's choices, with any of the spare binaries on too.</summary>
    private void RuleOut(Design design, HashSet<int> spareBinaries)
    {
        foreach (var binary in choices.Binaries.Except(spareBinaries))
            remaining.Terms.Append(binary, design.Values[binary] > 0.5 ? -1 : 1);
        remaining.AddRow(Relation.AtLeast, 1 - choices.Binaries.Count(binary => design.Values[binary] > 0.5), 0, 0, RowKind.Logic);
    }

    private bool IsRuledOut(Design design) =>
        Enumerable.Range(program.Rows.Count, remaining.Rows.Count - program.Rows.Count).Any(row => remaining.ExcessOf(remaining.Rows[row], design.Values) < 0);
}
