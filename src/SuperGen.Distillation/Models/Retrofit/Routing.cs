namespace SuperGen.Distillation.Models;

/// <summary>
/// Which column sends one mixture to which. The route from the column that makes it to the one that takes it is 1, and
/// the others are 0. This is much tighter than "maker and taker imply pipe", and needs no binaries.
/// </summary>
[Block]
internal sealed partial class Routing(Assignment[] makers, Assignment[] takers) : Block
{
    [Variable]
    Dictionary<(string From, string To), Var> Routes => field ??= (
        from sender in makers.Select(maker => maker.Column).Distinct()
        from receiver in takers.Select(taker => taker.Column).Distinct()
        where sender != receiver
        select (sender, receiver)).ToDictionary(ends => ends, _ => new Var(max: 1));

    [Constraint]
    IEnumerable<Constraint> Sent => makers.GroupBy(maker => maker.Column).Select(column =>
        Routes.Where(route => route.Key.From == column.Key).Sum(route => route.Value) == column.Sum(maker => maker.Choice.Binary));

    [Constraint]
    IEnumerable<Constraint> Received => takers.GroupBy(taker => taker.Column).Select(column =>
        Routes.Where(route => route.Key.To == column.Key).Sum(route => route.Value) == column.Sum(taker => taker.Choice.Binary));

    /// <summary>The route between two columns, if this mixture has one.</summary>
    public IEnumerable<Var> Between(string from, string to) => Routes.TryGetValue((from, to), out var route) ? [route] : [];
}
