// Heat recovery, step one: the cheapest utilities. Heat cascades down through intervals of temperature.
//
// Data: problem 4SP1 in cog-imperial/min_matches_heuristics (Apache-2.0); see Letsios, Kouyialis and Misener,
// Comput. Chem. Eng. 113 (2018) 57. It gives 345.9 of heating and 747.5 of cooling, which cost 0.383275.
using SuperGen;

namespace Samples;

[Model]
public partial class HeatRecovery(Fluid[] streams, Utility hot, Utility cold, double approach) : Model
{
    // The edges of the intervals, hottest first: every inlet temperature, with the hot ones lowered by the approach.
    readonly double[] edges = [.. streams.Select(s => s.IsHot ? s.In - approach : s.In)
        .Append(hot.Temperature - approach).Append(cold.Temperature).Distinct().OrderDescending()];

    // The heat that crosses each edge. The hot utility enters at the top, and the cold one takes what is left.
    [Variable] public Var[] Passed => field ??= [.. edges.Select(_ => new Var())];
    public Var Heating => Passed[0];
    public Var Cooling => Passed[^1];

    [Constraint]
    IEnumerable<Constraint> Cascade => Intervals.Select(k => Passed[k + 1] == Passed[k] + streams.Sum(s => s.IsHot ? Load(s, k) : -Load(s, k)));

    [Cost] Expr Utilities => hot.Price * Heating + cold.Price * Cooling;

    IEnumerable<int> Intervals => Enumerable.Range(0, edges.Length - 1);

    /// <summary>Solves this step, and makes the next one from its answer.</summary>
    public FewestMatches ThenFewestMatches()
    {
        var best = Solve();
        var sources = streams.Where(s => s.IsHot).ToDictionary(s => s.Name, Loads);
        var sinks = streams.Where(s => !s.IsHot).ToDictionary(s => s.Name, Loads);
        sources[hot.Name] = [.. Intervals.Select(k => k == 0 ? best[Heating] : 0)];
        sinks[cold.Name] = [.. Intervals.Select(k => k == Intervals.Last() ? best[Cooling] : 0)];
        return new(sources, sinks);
    }

    double[] Loads(Fluid stream) => [.. Intervals.Select(k => Load(stream, k))];

    double Load(Fluid s, int interval)
    {
        var (top, bottom) = s.IsHot ? (s.In - approach, s.Out - approach) : (s.Out, s.In);
        return s.HeatCapacity * Math.Max(0, Math.Min(top, edges[interval]) - Math.Max(bottom, edges[interval + 1]));
    }

    public static HeatRecovery FourStreams() => new(
        [new("H1", 320, 200, 16.67), new("H2", 480, 280, 20), new("C1", 140, 320, 14.45), new("C2", 240, 500, 11.53)],
        hot: new("HU", Temperature: 540, Price: 0.001),
        cold: new("CU", Temperature: 100, Price: 0.00005),
        approach: 10);
}

public record Fluid(string Name, double In, double Out, double HeatCapacity)
{
    public bool IsHot => In > Out;
}

public record Utility(string Name, double Temperature, double Price);
