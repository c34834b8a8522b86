// What the tasks of the Flowsheet do to their streams, whichever unit they run in.
using SuperGen;

namespace Samples;

[Task]
public partial class Operation(Step step) : Block
{
    public Step Step => step;

    [Inlet] public MixtureFlow In { get; } = new(step.From);
    [Outlet] public MixtureFlow[] Out { get; } = [.. step.To.Select(share => new MixtureFlow(share.State))];

    [Constraint]
    IEnumerable<Constraint> Balances => step.To.Select((share, i) =>
        Out[i]["A"] == share.A * (1 - step.Conversion) * In["A"]
        && Out[i]["B"] == share.B * (In["B"] + step.Conversion * In["A"])
        && Out[i]["Inert"] == share.Inert * In["Inert"]);

    [Cost] Expr Running => step.RunningCost * In;
}

[Task(Permanent = true)]
public partial class Mixer(Mixture[] feeds, Mixture recycle, Mixture to) : Block
{
    [Inlet] public MixtureFlow[] Fresh { get; } = [.. feeds.Select(feed => new MixtureFlow(feed))];

    // Optional, because a design that recycles nothing has no maker for it.
    [Inlet(Optional = true)] public MixtureFlow Recycled { get; } = new(recycle);

    [Outlet] public MixtureFlow Out { get; } = new(to);

    [Constraint] IEnumerable<Constraint> Balances => to.Components.Select(c => Out[c] == Fresh.Sum(feed => feed[c]) + Recycled[c]);
}
