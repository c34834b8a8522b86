using SuperGen.Collecting;

namespace SuperGen.Reformulating;

/// <summary>A bound of a slot that becomes the coefficient of a binary, for the sake of a scope.</summary>
internal readonly record struct BoundNeed(int Slot, bool Upper, int Scope);

/// <summary>
/// Finds the bounds that a reformulation cannot do without. A block's own variable needs both, to be 0 while the block is
/// off. A foreign variable needs one only in a direction in which the disjunct limits it.
/// </summary>
internal static class BoundNeeds
{
    [Flags]
    private enum Limited : byte
    {
        Not = 0,
        Below = 1,
        Above = 2,
        Both = Below | Above,
    }

    /// <summary>The needs whose bounds are infinite, or larger in size than a limit, in the model's order.</summary>
    public static List<BoundNeed> WiderThan(ScopeBounds bounds, double limit)
    {
        var (layout, needs) = (bounds.Layout, new List<BoundNeed>());
        if (bounds.IsInfeasible || !AnyWiderThan(layout, limit))
            return needs;
        var limited = LimitedByRows(layout);
        var seen = new HashSet<(int, bool)>();
        for (var scope = layout.Program.Scopes.Count - 1; scope > 0; scope--)
        {
            for (var index = layout.SlotsOf[scope].End - 1; index >= layout.SlotsOf[scope].Start && !bounds.IsDead(scope); index--)
            {
                var slot = layout.Slots[index];
                var (sides, parent) = (slot.Kind == SlotKind.Foreign ? limited[index] : Limited.Both, layout.ParentOf(index));
                limited[parent] |= sides;
                if (bounds.FollowsParent(scope))
                    continue;
                var bounded = slot.Kind == SlotKind.Foreign ? parent : index;
                if (sides.HasFlag(Limited.Below) && layout.Slots[bounded].Lower < -limit)
                    needs.Add(new(bounded, Upper: false, scope));
                if (sides.HasFlag(Limited.Above) && layout.Slots[bounded].Upper > limit)
                    needs.Add(new(bounded, Upper: true, scope));
            }
        }

        needs.Reverse();
        needs.RemoveAll(need => !seen.Add((need.Slot, need.Upper)));
        return needs;
    }

    /// <summary>A slot's bounds lie within those of its variable's root slot.</summary>
    private static bool AnyWiderThan(SlotLayout layout, double limit)
    {
        foreach (ref var slot in layout.Slots.Slice(0, layout.Program.Variables.Count))
        {
            if (slot.FirstGroup >= 0 && (slot.Lower < -limit || slot.Upper > limit))
                return true;
        }

        return false;
    }

    private static Limited[] LimitedByRows(SlotLayout layout)
    {
        var (program, limited) = (layout.Program, new Limited[layout.Slots.Count]);
        foreach (ref var row in program.Rows)
        {
            if (row.Scope == 0 || !(row.IsComparison || program.IsInObjective(row)))
                continue;
            for (var term = row.Start; term < row.End; term++)
            {
                limited[layout.SlotOfTerm[term]] |= row.Relation == Relation.Equal ? Limited.Both
                    : (row.Relation == Relation.AtMost) == (program.Terms.Coefficients[term] > 0) ? Limited.Above
                    : Limited.Below;
            }
        }

        return limited;
    }
}
