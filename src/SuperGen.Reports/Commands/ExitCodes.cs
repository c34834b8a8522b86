namespace SuperGen.Reports.Commands;

internal static class ExitCodes
{
    public const int Solved = 0;
    public const int BadInput = 1;
    public const int InfeasibleOrUnbounded = 2;
    public const int Stopped = 3;

    public static int Of(SolveStatus status) => status switch
    {
        SolveStatus.Optimal => Solved,
        SolveStatus.Infeasible or SolveStatus.Unbounded => InfeasibleOrUnbounded,
        SolveStatus.Feasible or SolveStatus.Stopped => Stopped,
        _ => BadInput,
    };
}
