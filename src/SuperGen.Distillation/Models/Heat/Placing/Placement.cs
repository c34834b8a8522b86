namespace SuperGen.Distillation.Models;

/// <summary>A split as a piece to be placed between the utilities.</summary>
/// <param name="Task">The split.</param>
/// <param name="Duty">Its duty.</param>
/// <param name="Drop">How far above its condenser its heat has to come from.</param>
/// <param name="Floor">The coldest that its condenser can be.</param>
/// <param name="Capital">Its capital cost there.</param>
/// <param name="Lifting">What each kelvin above that adds.</param>
internal sealed record Piece(Separation Task, double Duty, double Drop, double Floor, double Capital, double Lifting)
{
    public static Piece Of(Separation task, TemperatureRange range)
    {
        var (split, floor) = (task.Split, range.FloorOf(task.Split));
        var lifting = split.FixedCost / range.PricedAt(split);
        return new(task, task.FullDuty, range.DropOf(split), floor, lifting * floor + split.VariableCost * task.FeedRun.Flow, lifting);
    }

    public double CapitalAt(double condenser) => Capital + Lifting * (condenser - Floor);
}

/// <summary>A sequence with the condenser temperatures at which it costs least.</summary>
internal sealed record Placement(Piece[] Pieces, double[] Condensers, double Cost)
{
    /// <summary>Whether a match has its approach at these temperatures.</summary>
    public bool Allows(Match match, TemperatureRange range) => match switch
    {
        Exchange exchange => Reaches(CondenserOf(exchange.Giver), IntakeOf(exchange.Taker)),
        Cooling cooling => Reaches(CondenserOf(cooling.Column), cooling.Temperature + range.Approach),
        Heating heating => Reaches(heating.Temperature, IntakeOf(heating.Column)),
        _ => false,
    };

    private static bool Reaches(double source, double needed) => source >= needed - TemperatureRange.Slack;

    private double CondenserOf(IHeatedColumn column) => Condensers[IndexOf(column)];

    private double IntakeOf(IHeatedColumn column) => CondenserOf(column) + Pieces[IndexOf(column)].Drop;

    private int IndexOf(IHeatedColumn column) => Array.FindIndex(Pieces, piece => piece.Task.Split.Cut == column.Tasks[0].Split.Cut);
}
