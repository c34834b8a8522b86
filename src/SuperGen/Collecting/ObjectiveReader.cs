namespace SuperGen.Collecting;

/// <summary>Reads a model's whole objective as one expression: what it states, and its costs.</summary>
internal sealed class ObjectiveReader : MemberReader
{
    private readonly List<Expr> stated = [];
    private bool maximizes;

    public static (Expr Objective, bool Maximizes) Of(Model model)
    {
        var reader = new ObjectiveReader();
        model.ReadRowsTo(reader);
        if (reader.stated.Count == 0)
            return (model.TotalCost, false);
        var sum = Expr.Sum(reader.stated);
        return (reader.maximizes ? sum - model.TotalCost : sum + model.TotalCost, reader.maximizes);
    }

    // The other members' sequences are not run at all.
    private protected override bool IsItem(Member member, int depth) => !IsObjective(member);

    private protected override void Item(Member member, ItemKey key, object? value)
    {
        if (!IsObjective(member))
            return;
        stated.Add((Expr)value!);
        maximizes = member.Role == MemberRole.Maximize;
    }

    private static bool IsObjective(Member member) => member.Role is MemberRole.Minimize or MemberRole.Maximize;
}
