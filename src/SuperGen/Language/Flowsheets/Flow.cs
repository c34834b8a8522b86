namespace SuperGen;

/// <summary>A task's stream: from its state as an <c>[Inlet]</c>, or to it as an <c>[Outlet]</c>.</summary>
/// <param name="state">The state that it draws from or feeds.</param>
/// <param name="min">The least flow while the task is on.</param>
/// <param name="max">The greatest flow.</param>
public class Flow(State state, double min = 0, double max = double.PositiveInfinity) : Var(min, max)
{
    /// <summary>The state that it draws from or feeds.</summary>
    public State State { get; } = state;
}
