namespace SuperGen.Distillation.Models;

/// <summary>The mass balances of a sharp split, which are the same in every model.</summary>
[Task]
internal abstract partial class Separation(Split split, Mixtures mixtures) : Block
{
    public Split Split { get; } = split;
    public Run FeedRun { get; } = mixtures.FeedOf(split);
    public Run TopRun { get; } = mixtures.TopOf(split);
    public Run BottomRun { get; } = mixtures.BottomOf(split);

    /// <summary>The duty of the condenser, and of the reboiler, while the split is on.</summary>
    public double FullDuty => Split.HeatDuty * FeedRun.Flow;

    public override string? Name => Split.Name;

    [Inlet] public Flow Feed { get; } = new(mixtures.FeedOf(split).State, max: mixtures.FeedOf(split).Flow);
    [Outlet] public Flow Top { get; } = new(mixtures.TopOf(split).State);
    [Outlet] public Flow Bottom { get; } = new(mixtures.BottomOf(split).State);

    [Constraint] Constraint TopShare => Top == TopRun.Flow / FeedRun.Flow * Feed;
    [Constraint] Constraint BottomShare => Bottom == BottomRun.Flow / FeedRun.Flow * Feed;
}
