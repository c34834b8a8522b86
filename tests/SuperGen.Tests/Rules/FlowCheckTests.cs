using SuperGen.Rules;
using static SuperGen.Tests.RandomPrograms.Seeds;

namespace SuperGen.Tests.Rules;

public class FlowCheckTests
{
    // The oracle is Warshall's transitive closure. Node 0 leads to every feed, and every product leads to node 1.
    [Fact]
    public void A_flowsheet_has_findings_exactly_when_a_part_is_on_no_path_from_a_feed_to_a_product() => Check(500, seed =>
    {
        const int States = 4, Units = 5, Nodes = 2 + States + Units;
        var (random, graph, leads) = (new Random(seed), new FlowGraph<int>(), new bool[Nodes, Nodes]);
        for (var state = 2; state < 2 + States; state++)
            graph.AddState(state, leads[0, state] = state == 2, leads[state, 1] = state == 3, isMixture: false);
        for (var node = 2 + States; node < Nodes; node++)
        {
            var unit = graph.AddUnit(node);
            (leads[0, node], leads[node, 1]) = (true, true);
            for (var port = random.Next(1, 4); port > 0; port--)
            {
                var (state, isInlet) = (graph.States[random.Next(States)], random.Next(2) == 0);
                unit.AddPort(node, state, isInlet, isReversible: false);
                if (isInlet)
                    (leads[state.Place, node], leads[0, node]) = (true, false);
                else
                    (leads[node, state.Place], leads[node, 1]) = (true, false);
            }
        }

        var all = Enumerable.Range(0, Nodes).ToList();
        foreach (var (via, from, to) in all.SelectMany(via => all.SelectMany(from => all.Select(to => (via, from, to)))))
            leads[from, to] |= leads[from, via] && leads[via, to];
        var dead = all.Skip(2).Where(node => !leads[0, node] || !leads[node, 1]).ToList();

        var findings = new FlowChecks<int>(graph, place => $"{place}").Run();
        Assert.Equal(dead.Count > 0, findings.Count > 0);
        Assert.All(findings, finding => Assert.Contains(finding.At, dead));
    });
}
