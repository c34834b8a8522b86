namespace SuperGen.Rules;

/// <summary>Why a clause holds. A contradiction is reported on its clause of the latest kind here.</summary>
internal enum ClauseKind
{
    Permanent,
    EmptyDisjunction,
    Port,
    Mixture,
    SharedUnit,
    Disjunction,
    Logic,

    /// <summary>Logic that is meant to keep blocks off.</summary>
    RulesOut,
}

/// <summary>A model's logic: clauses that a message can name, over a circuit that says what its formulas mean.</summary>
internal sealed class LogicProblem<TPlace> : Circuit
{
    public List<Clause> Clauses { get; } = [];

    /// <summary>The conditional blocks that the logic speaks of.</summary>
    public List<Choice> Choices { get; } = [];

    /// <summary>A decision that is false while its scope is.</summary>
    public int NewDecision(int scope)
    {
        var literal = NewLiteral();
        Imply(literal, scope);
        return literal;
    }

    /// <summary>A block that is on whenever its scope is. That is a clause of its own, so that a clash can name it.</summary>
    public int NewPermanent(TPlace place, int scope)
    {
        var literal = NewDecision(scope);
        Require(ClauseKind.Permanent, place, scope, 1, 1, [literal]);
        return literal;
    }

    /// <summary>While the scope is on, between <paramref name="least"/> and <paramref name="most"/> of the parts are true.</summary>
    public void Require(ClauseKind kind, TPlace place, int scope, int least, int most, int[] parts)
    {
        var inForce = NewLiteral();
        Clauses.Add(new(kind, place, inForce));
        ImplyBetween(scope == True ? inForce : Between(2, 2, [inForce, scope]), least, most, parts);
    }

    /// <summary>A clause, which holds where its <paramref name="Switch"/> is assumed.</summary>
    internal readonly record struct Clause(ClauseKind Kind, TPlace Place, int Switch);

    /// <summary>A conditional block, and the literal of the scope around it.</summary>
    internal readonly record struct Choice(TPlace Place, int Literal, int Scope);
}
