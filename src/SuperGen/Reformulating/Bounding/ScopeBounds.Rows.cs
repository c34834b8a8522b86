using SuperGen.Collecting;

namespace SuperGen.Reformulating;

// What one row says about the bounds of its variables.
internal sealed partial class ScopeBounds
{
    /// <summary>Whether every point within the bounds of its scope satisfies the row.</summary>
    public bool IsImplied(in Row row) =>
        (row.Relation != Relation.Equal || row.Start == row.End || slots[Layout.SlotOfTerm[row.Start]].IsFixed)
        && (row.Relation == Relation.AtLeast || Least(row, -1) is { Unbounded: 0 } most && -most.Sum <= row.Right + 1e-12 * most.Largest)
        && (row.Relation == Relation.AtMost || Least(row, 1) is { Unbounded: 0 } least && least.Sum >= row.Right - 1e-12 * least.Largest);

    /// <summary>The least that the row's terms, times a sign, can add up to, leaving out one term if asked.</summary>
    public Activity Least(in Row row, double sign, int except = -1)
    {
        var (coefficients, slotOfTerm) = (program.Terms.Coefficients, Layout.SlotOfTerm);
        var all = slots.Span;
        var (sum, largest, unbounded) = (0.0, 0.0, 0);
        for (var term = row.Start; term < row.End; term++)
        {
            if (term == except)
                continue;
            var coefficient = sign * coefficients[term];
            ref var slot = ref all[slotOfTerm[term]];
            var least = double.MinNative(coefficient * slot.Lower, coefficient * slot.Upper);
            var size = Math.Abs(least);
            if (size == double.PositiveInfinity)
                unbounded++;
            else
                (sum, largest) = (sum + least, double.MaxNative(size, largest));
        }

        return new(sum, largest, unbounded);
    }

    private void Propagate(int index)
    {
        ref var row = ref program.Rows[index];
        if (dead[row.Scope])
            return;
        workLeft -= row.End - row.Start;
        currentRow = index;
        if (row.Relation != Relation.AtLeast)
            PropagateAtMost(row, 1);
        if (row.Relation != Relation.AtMost)
            PropagateAtMost(row, -1);
        currentRow = -1;
    }

    private void PropagateAtMost(in Row row, double sign)
    {
        var (sum, largest, unbounded) = Least(row, sign);
        var right = sign * row.Right;
        if (unbounded > 1)
            return;
        if (unbounded == 0 && sum - right > (row.Start == row.End ? Noise : Tolerance * (1 + largest)))
        {
            Kill(row.Scope);
            return;
        }

        var (coefficients, slotOfTerm) = (program.Terms.Coefficients, Layout.SlotOfTerm);
        for (var term = row.Start; term < row.End; term++)
        {
            var coefficient = sign * coefficients[term];
            ref var slot = ref slots[slotOfTerm[term]];
            var least = coefficient * slot.Bound(upper: coefficient < 0);
            if (unbounded == 1 && double.IsFinite(least))
                continue;
            var room = right - (unbounded == 1 ? sum : sum - least);
            if (room >= coefficient * slot.Bound(upper: coefficient > 0))
                continue;

            // Taking a term back out of a sum that it dominates loses the digits of the others.
            var noise = largest;
            if (unbounded == 0 && Math.Abs(least) > 1e3 * Math.Abs(room) && Math.Abs(least) == largest && row.End - row.Start < 1000)
            {
                var others = Least(row, sign, term);
                (room, noise) = (right - others.Sum, others.Largest);
            }

            // Rounding alone must not leave a bound like 1e-14 where 0 is meant.
            var bound = Math.Abs(room) < 1e-14 * noise ? 0 : room / coefficient;
            var range = Math.Abs(bound - slot.Bound(upper: coefficient < 0));
            if (range < NarrowestRange && range > 1e-13 * Math.Abs(bound) && !slot.IsInteger && double.IsFinite(slot.Upper - slot.Lower))
                continue;
            if (range <= 1e-13 * Math.Abs(bound))
                bound = slot.Bound(upper: coefficient < 0);
            Tighten(slotOfTerm[term], coefficient > 0 ? double.NegativeInfinity : bound, coefficient > 0 ? bound : double.PositiveInfinity);
        }
    }

    /// <summary>The sum of the bounded terms, the largest of them in size, and how many others there are.</summary>
    public readonly record struct Activity(double Sum, double Largest, int Unbounded);
}
