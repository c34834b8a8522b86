using SuperGen.Matrix;
using SuperGen.Scaling;

namespace SuperGen.Reformulating;

// "This before that, or that before this" is the commonest pair, and comes by the hundred thousand. Its two polygons have
// only three edge directions, so its hull is written straight from the bounds, in one binary, as reduction would leave it.
internal sealed partial class LeanHull
{
    private bool TryWriteOrdering(int disjunction)
    {
        var (parent, _, _, one, other) = Program.Disjunctions[disjunction];
        if (parent != 0 || Program.Scopes[one].NextAlternative != other
            || Layout.GroupsOf[disjunction] is var (start, end) && end - start != 2)
            return false;
        if (Layout.RowsOf[one] is not [var firstRow] || Layout.RowsOf[other] is not [var secondRow] || Bounds.Cases(disjunction) != 2)
            return false;
        ref var x = ref Layout.Groups[start];
        ref var y = ref Layout.Groups[start + 1];
        if (!IsInBoth(x) || !IsInBoth(y) || HalfPlaneOf(firstRow, x.FirstSlot) is not { } first
            || HalfPlaneOf(secondRow, x.LastSlot) is not { } second)
            return false;
        if (first.A * second.B != first.B * second.A || first.A * second.A > 0)
            return false;

        WriteChoice(disjunction);
        var binary = Program.Scopes[one].Binary;
        WriteAxis(x, binary);
        WriteAxis(y, binary);
        var (whileOn, whileOff) = (RangeOf(first, x.FirstSlot, y.FirstSlot), RangeOf(first, x.LastSlot, y.LastSlot));
        whileOn.Upper = Math.Min(whileOn.Upper, first.Right);
        whileOff.Lower = Math.Max(whileOff.Lower, second.Right * (first.A / second.A));
        var form = new PlaneForm(x.ParentSlot, first.A, y.ParentSlot, first.B);
        var box = RangeOf(first, x.ParentSlot, y.ParentSlot);
        WriteRanges(form, binary, box, whileOn, whileOff, new(LabelKind.Row, secondRow), new(LabelKind.Row, firstRow));
        return true;
    }

    private bool IsInBoth(in SlotGroup group) => !group.HoldsHome && group.FirstSlot != group.LastSlot && IsBoundedLeaf(group);

    private HalfPlane? HalfPlaneOf(int index, int xSlot)
    {
        ref var row = ref Program.Rows[index];
        if (row.End - row.Start != 2 || !row.IsComparison || row.Relation == Relation.Equal)
            return null;
        var (sign, offset) = (row.Relation == Relation.AtMost ? 1 : -1, Layout.SlotOfTerm[row.Start] == xSlot ? 0 : 1);
        var coefficients = Program.Terms.Coefficients.AsSpan(row.Start, 2);
        return new(sign * coefficients[offset], sign * coefficients[1 - offset], sign * row.Right, row.Scope, index);
    }

    private (double Lower, double Upper) RangeOf(int slot) => (Slots[slot].Lower, Slots[slot].Upper);

    private (double Lower, double Upper) RangeOf(in HalfPlane along, int xSlot, int ySlot) => (
        along.A * Slots[xSlot].Bound(upper: along.A < 0) + along.B * Slots[ySlot].Bound(upper: along.B < 0),
        along.A * Slots[xSlot].Bound(upper: along.A > 0) + along.B * Slots[ySlot].Bound(upper: along.B > 0));

    private void WriteAxis(in SlotGroup group, int binary) => WriteRanges(
        new(group.ParentSlot, 1, 0, 0),
        binary,
        RangeOf(group.ParentSlot),
        RangeOf(group.FirstSlot),
        RangeOf(group.LastSlot),
        new(LabelKind.Floor, group.ParentSlot, group.Disjunction),
        new(LabelKind.Ceiling, group.ParentSlot, group.Disjunction));

    /// <summary>
    /// Holds the form in one range while the binary is 1 and in another while it is 0, where that says more than the box.
    /// </summary>
    private void WriteRanges(
        in PlaneForm form,
        int binary,
        (double Lower, double Upper) box,
        (double Lower, double Upper) whileOn,
        (double Lower, double Upper) whileOff,
        Label lowerLabel,
        Label upperLabel)
    {
        var lowerShift = Reducer.WithoutNoise(whileOff.Lower - whileOn.Lower, Math.Abs(whileOn.Lower));
        var upperShift = Reducer.WithoutNoise(whileOff.Upper - whileOn.Upper, Math.Abs(whileOn.Upper));
        var cutsBelow = double.MaxNative(whileOn.Lower, whileOff.Lower) > box.Lower + Tolerances.SumNoise * Math.Abs(box.Lower);
        var cutsAbove = double.MinNative(whileOn.Upper, whileOff.Upper) < box.Upper - Tolerances.SumNoise * Math.Abs(box.Upper);
        if (cutsBelow && cutsAbove && lowerShift == upperShift)
        {
            WriteRange(form, binary, lowerShift, whileOff.Lower, whileOff.Upper, form.B == 0 ? lowerLabel : upperLabel);
            return;
        }

        if (cutsBelow)
            WriteRange(form, binary, lowerShift, whileOff.Lower, double.PositiveInfinity, lowerLabel);
        if (cutsAbove)
            WriteRange(form, binary, upperShift, double.NegativeInfinity, whileOff.Upper, upperLabel);
    }

    private void WriteRange(in PlaneForm form, int binary, double shift, double lower, double upper, Label label)
    {
        Terms.Append(form.X, form.A);
        if (form.B != 0)
            Terms.Append(form.Y, form.B);
        Terms.Append(binary, shift);
        Matrix.AddRow(lower, upper, label);
    }

    /// <summary>A times the column X plus B times the column Y.</summary>
    private readonly record struct PlaneForm(int X, double A, int Y, double B);
}
