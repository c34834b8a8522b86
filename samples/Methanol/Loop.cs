using SuperGen;
using SuperGen.Networks;

// A block of our own, because no recipe says it: a reactor that may run on extra hydrogen, with a recycle of which 2% is purged.
[Task]
public partial class Loop(MethanolPlant plant, Timeline time, Sizing sizing, double conversion, double steam) : SizedBlock(sizing)
{
    [Variable] readonly Series<Var> h2Fed = time.Each(_ => new Var()), co2Fed = time.Each(_ => new Var());
    [Inlet] readonly Series<Flow> h2 = plant.H2.Flows(), co2 = plant.CO2.Flows(), power = plant.Power.Flows();
    [Outlet] readonly Series<Flow> crude = plant.Crude.Flows(), raised = plant.Steam.Flows();
    [Outlet] readonly Series<Flow> purge = plant.Purge.Flows(), stack = plant.Stack.Flows();

    [Constraint]
    IEnumerable<Constraint> Balances()
    {
        for (var t = 0; t < time.Count; t++)
        {
            var reacted = conversion * co2Fed[t];
            var h2Left = h2Fed[t] - 6.0 / 44 * reacted;
            var co2Left = co2Fed[t] - reacted;
            yield return h2Fed[t] / 2 >= 3.1 * co2Fed[t] / 44 && h2Fed[t] + co2Fed[t] <= Size;
            yield return h2Fed[t] == h2[t] + 0.98 * h2Left && co2Fed[t] == co2[t] + 0.98 * co2Left;
            yield return purge[t] == 0.02 * h2Left && stack[t] == 0.02 * co2Left;
            yield return crude[t] == 50.0 / 44 * reacted && raised[t] == steam * crude[t];
            yield return power[t] == 1.2 * h2[t] + 0.09 * co2[t] + 0.02 * 0.98 * (h2Left + co2Left);
        }
    }
}
