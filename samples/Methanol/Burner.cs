using SuperGen;
using SuperGen.Networks;

// A choice in each period: the purge goes to a flare, or to a boiler that raises steam. Either is hired for that period.
[Task]
public partial class Burner(MethanolPlant plant, Timeline time) : Block
{
    [Inlet] readonly Series<Flow> purge = plant.Purge.Flows();
    [Outlet] readonly Series<Flow> steam = plant.Steam.Flows();
    [Variable] readonly Series<Var> rent = time.Each(_ => new Var(max: 400e3));
    [Cost] Expr Rent => time.Total(t => rent[t]);

    [Disjunction]
    IEnumerable<Constraint> FlareOrBoiler => Enumerable.Range(0, time.Count).Select(t =>
        (rent[t] == 50e3 && steam[t] == 0) || (rent[t] == 400e3 && steam[t] == 38 * purge[t]));
}
