namespace SuperGen.Distillation.Models;

/// <summary>Every match among some columns and the utilities. Each model holds them in its own way.</summary>
internal sealed class PossibleMatches
{
    private readonly ILookup<IHeatedColumn, Match> leaving;
    private readonly ILookup<IHeatedColumn, Match> entering;

    /// <param name="columns">The columns.</param>
    /// <param name="range">The utilities and the approach.</param>
    /// <param name="maxHeat">One bound for all heat flows. By default each is bounded by its own columns' duties.</param>
    public PossibleMatches(IReadOnlyList<IHeatedColumn> columns, TemperatureRange range, double? maxHeat = null)
    {
        var most = columns.ToDictionary(column => column, column => maxHeat ?? column.Tasks.Max(task => task.FullDuty));
        Pairs = [.. columns.SelectMany(
            (first, index) => columns.Skip(index + 1), (first, second) => new[] { Between(first, second), Between(second, first) })];
        Exchanges = [.. Pairs.SelectMany(pair => pair)];
        Coolings = [.. columns.SelectMany(
            _ => range.ColdUtilities, (column, utility) => new Cooling(column, utility, range.Approach, most[column]))];
        Heatings = [.. columns.SelectMany(
            _ => range.HotUtilities, (column, utility) => new Heating(column, utility, range.Approach, most[column]))];
        leaving = Exchanges.Select(match => (match.Giver, (Match)match)).Concat(Coolings.Select(match => (match.Column, (Match)match)))
            .ToLookup(end => end.Item1, end => end.Item2);
        entering = Exchanges.Select(match => (match.Taker, (Match)match)).Concat(Heatings.Select(match => (match.Column, (Match)match)))
            .ToLookup(end => end.Item1, end => end.Item2);

        Exchange Between(IHeatedColumn giver, IHeatedColumn taker) => new(giver, taker, range.Approach, Math.Min(most[giver], most[taker]));
    }

    /// <summary>The two directions for each pair of columns. In the first, the earlier column gives.</summary>
    public Exchange[][] Pairs { get; }

    public Exchange[] Exchanges { get; }

    public Cooling[] Coolings { get; }

    public Heating[] Heatings { get; }

    public IEnumerable<Match> All => [.. Exchanges, .. Coolings, .. Heatings];

    public IEnumerable<Match> AtCondenser(IHeatedColumn column) => leaving[column];

    public IEnumerable<Match> AtReboiler(IHeatedColumn column) => entering[column];
}
