namespace SuperGen;

/// <summary>Receives the leaves of an expression, each with the factor that it carries in the whole.</summary>
internal interface ILeafSink
{
    void Leaf(Expr? leaf, double factor);
}

/// <summary>Flattens expressions left to right, without recursion.</summary>
internal sealed class ExprWalker
{
    // Past this size an expression most likely reuses its own parts, as in `stock += rate * stock`,
    // and a plain walk would take exponential time.
    private const int LargestPlainWalk = 1 << 20;

    private readonly Stack<(Expr? Part, double Factor)> pending = new();

    public void Walk(Expr? expression, double factor, ILeafSink sink)
    {
        if (expression is not CompoundExpr root)
        {
            sink.Leaf(expression, factor);
            return;
        }

        if (root.Size > LargestPlainWalk)
        {
            WalkEachPartOnce(root, factor, sink);
            return;
        }

        pending.Clear();
        pending.Push((root, factor));
        while (pending.TryPop(out var next))
        {
            if (next.Part is not CompoundExpr compound)
            {
                sink.Leaf(next.Part, next.Factor);
                continue;
            }

            for (var i = compound.Count - 1; i >= 0; i--)
            {
                var (part, partFactor) = compound[i];
                pending.Push((part, next.Factor * partFactor));
            }
        }
    }

    private void WalkEachPartOnce(CompoundExpr root, double factor, ILeafSink sink)
    {
        var waiting = CountUses(root);
        pending.Clear();
        pending.Push((root, factor));
        while (pending.TryPop(out var next))
        {
            if (next.Part is not CompoundExpr compound)
            {
                sink.Leaf(next.Part, next.Factor);
                continue;
            }

            var (uses, total) = waiting[compound];
            total += next.Factor;
            waiting[compound] = (uses - 1, total);
            for (var i = compound.Count - 1; uses == 1 && i >= 0; i--)
            {
                var (part, partFactor) = compound[i];
                pending.Push((part, total * partFactor));
            }
        }
    }

    private static Dictionary<CompoundExpr, (int Uses, double Factor)> CountUses(CompoundExpr root)
    {
        var uses = new Dictionary<CompoundExpr, (int Uses, double Factor)> { [root] = (1, 0) };
        var unseen = new Stack<CompoundExpr>([root]);
        while (unseen.TryPop(out var compound))
        {
            for (var i = 0; i < compound.Count; i++)
            {
                if (compound[i].Part is not CompoundExpr part)
                    continue;
                if (!uses.TryGetValue(part, out var known))
                    unseen.Push(part);
                uses[part] = (known.Uses + 1, 0);
            }
        }

        return uses;
    }
}
