namespace SuperGen.Rules;

/// <summary>
/// Finds the parts of a superstructure that nothing can flow through. A dangling state is taken as mended once it is
/// reported, and a dead region is reported once, so that one mistake gives one finding.
/// </summary>
internal sealed class FlowChecks<TPlace>(FlowGraph<TPlace> graph, Func<TPlace, string> pathOf)
{
    public List<Finding<TPlace>> Run()
    {
        List<Finding<TPlace>> findings = [.. graph.States.Select(Dangling).OfType<Finding<TPlace>>()];
        var nodes = graph.States.Concat(graph.Units).ToList();
        var fed = Reach(nodes.Where(node => node.IsFeed || node.In.Count == 0), node => node.Out);
        var drained = Reach(nodes.Where(node => node.IsProduct || node.Out.Count == 0), node => node.In);
        var reported = new HashSet<FlowGraph<TPlace>.Node>();

        foreach (var product in graph.States.Where(state => state.IsProduct && IsUnreported(state)))
        {
            findings.Add(new(RuleCatalog.UnreachableProduct, product.Place, Ports(product.In)));
            reported.UnionWith(RegionOf(product));
        }

        foreach (var unit in graph.Units.Where(IsUnreported))
        {
            var region = RegionOf(unit);
            var cause = fed.Contains(unit) ? "what it makes reaches no product" : "no feed reaches it";
            var others = graph.Units.Where(other => other != unit && region.Contains(other)).Select(other => other.Place).ToList();
            findings.Add(new(RuleCatalog.OnNoPath, unit.Place, cause, Prose.SameFor(others, pathOf)));
            reported.UnionWith(region);
        }

        return findings;

        bool IsDead(FlowGraph<TPlace>.Node node) => !fed.Contains(node) || !drained.Contains(node);

        bool IsUnreported(FlowGraph<TPlace>.Node node) => IsDead(node) && !reported.Contains(node);

        HashSet<FlowGraph<TPlace>.Node> RegionOf(FlowGraph<TPlace>.Node start) =>
            Reach([start], node => node.In.Concat(node.Out).Where(edge => IsDead(edge.Other)));
    }

    private Finding<TPlace>? Dangling(FlowGraph<TPlace>.Node state)
    {
        var type = state.IsMixture ? "Mixture" : "State";
        return (state.In.Count, state.Out.Count) switch
        {
            (0, 0) => new(RuleCatalog.Untouched, state.Place),
            (0, _) when !state.IsFeed => new(RuleCatalog.Unsupplied, state.Place, Ports(state.Out), type),
            (_, 0) when !state.IsProduct => new(RuleCatalog.Untaken, state.Place, Ports(state.In), type),
            _ => null,
        };
    }

    private string Ports(List<FlowGraph<TPlace>.Edge> edges) => Prose.List(edges, edge => Prose.Quote(pathOf(edge.Port)));

    private static HashSet<FlowGraph<TPlace>.Node> Reach(
        IEnumerable<FlowGraph<TPlace>.Node> starts, Func<FlowGraph<TPlace>.Node, IEnumerable<FlowGraph<TPlace>.Edge>> edgesOf)
    {
        var reached = new HashSet<FlowGraph<TPlace>.Node>(starts);
        var open = new Stack<FlowGraph<TPlace>.Node>(reached);
        while (open.Count > 0)
        {
            foreach (var edge in edgesOf(open.Pop()))
            {
                if (reached.Add(edge.Other))
                    open.Push(edge.Other);
            }
        }

        return reached;
    }
}
