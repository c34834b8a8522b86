// Heat recovery, step two: with the utilities fixed, the fewest pairs of streams that exchange heat. This is the
// transshipment model of Papoulias and Grossmann, with a state for each stream's heat in each interval.
//
// HeatRecovery has the data and its source, which gives 5 matches.
using SuperGen;

namespace Samples;

/// <param name="hot">The heat that each hot stream gives in each interval, hottest first.</param>
/// <param name="cold">The heat that each cold stream needs in each interval.</param>
[Model]
public partial class FewestMatches(Dictionary<string, double[]> hot, Dictionary<string, double[]> cold) : Model
{
    [State]
    public Dictionary<string, State[]> Heat { get; } =
        hot.ToDictionary(stream => stream.Key, stream => stream.Value.Select(load => State.Feed(min: load, max: load)).ToArray());

    [State]
    public Dictionary<string, State[]> Need { get; } =
        cold.ToDictionary(stream => stream.Key, stream => stream.Value.Select(load => State.Product(min: load, max: load)).ToArray());

    [Task]
    public Dictionary<string, Downhill> Residuals => field ??= Heat.ToDictionary(stream => stream.Key, stream => new Downhill(stream.Value));

    [Task]
    public Match[] Matches => field ??= [..
        from h in hot
        from c in cold
        select new Match(Heat[h.Key], Need[c.Key], most: Math.Min(h.Value.Sum(), c.Value.Sum())) { Name = $"{h.Key}-{c.Key}" }];

    [Minimize] Expr Count => Matches.Sum(match => match.Binary);
}

[Task]
public partial class Match(State[] heat, State[] need, double most) : Block
{
    [Inlet] public Flow[] In { get; } = [.. heat.Select(state => new Flow(state))];
    [Outlet] public Flow[] Out { get; } = [.. need.Select(state => new Flow(state))];

    [Constraint] IEnumerable<Constraint> SameInterval => In.Select((given, k) => Out[k] == given);
    [Constraint] Constraint Limit => In.Sum() <= most;
}

// What a hot stream does not give away in one interval passes to the next colder one.
[Task(Permanent = true)]
public partial class Downhill(State[] heat) : Block
{
    [Inlet] public Flow[] In { get; } = [.. heat.SkipLast(1).Select(state => new Flow(state))];
    [Outlet] public Flow[] Out { get; } = [.. heat.Skip(1).Select(state => new Flow(state))];

    [Constraint] IEnumerable<Constraint> Passes => In.Select((left, k) => Out[k] == left);
}
