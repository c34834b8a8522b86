namespace SuperGen.Rules;

/// <summary>A superstructure as a directed graph of states and of the blocks that have ports.</summary>
internal sealed class FlowGraph<TPlace>
{
    public List<Node> States { get; } = [];

    public List<Node> Units { get; } = [];

    public Node AddState(TPlace place, bool isFeed, bool isProduct, bool isMixture)
    {
        States.Add(new(place) { IsFeed = isFeed, IsProduct = isProduct, IsMixture = isMixture });
        return States[^1];
    }

    public Node AddUnit(TPlace place)
    {
        Units.Add(new(place));
        return Units[^1];
    }

    internal sealed class Node(TPlace place)
    {
        public TPlace Place { get; } = place;

        public bool IsFeed { get; set; }

        public bool IsProduct { get; set; }

        public bool IsMixture { get; init; }

        public List<Edge> In { get; } = [];

        public List<Edge> Out { get; } = [];

        /// <summary>Gives this unit a port. One whose flow may be negative carries material both ways.</summary>
        public void AddPort(TPlace port, Node state, bool isInlet, bool isReversible)
        {
            if (isInlet || isReversible)
                state.Join(this, port);
            if (!isInlet || isReversible)
                Join(state, port);
            if (isReversible)
                IsFeed = IsProduct = true;
        }

        private void Join(Node next, TPlace port)
        {
            Out.Add(new(next, port));
            next.In.Add(new(this, port));
        }
    }

    internal readonly record struct Edge(Node Other, TPlace Port);
}
