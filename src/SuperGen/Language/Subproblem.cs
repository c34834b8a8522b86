namespace SuperGen;

/// <summary>Some of a model's designs, with a bound that its author knows and the solver would be slow to find.</summary>
/// <param name="Choice">True in the designs that belong to it.</param>
/// <param name="LeastCost">
/// No design costs less, except those of earlier subproblems. It is taken on trust. The cost is the objective as it is
/// minimized, so a maximized one is negated.
/// </param>
/// <param name="Guess">What is likely to be true in its best design. That is tried first, and may be wrong.</param>
public sealed record Subproblem(Proposition Choice, double LeastCost, Proposition? Guess = null);
