using SuperGen.Rules;

namespace SuperGen.Tests.Rules;

/// <summary>Random clauses over a few decisions, both as a problem for the checks and as truth tables.</summary>
internal sealed class RandomLogic
{
    private readonly Random random;
    private readonly int[] decisions;
    private readonly List<Func<int, bool>> clauses = [];

    public RandomLogic(int seed, int decisionCount, int clauseCount)
    {
        random = new(seed);
        decisions = [.. Enumerable.Range(0, decisionCount).Select(_ => Problem.NewLiteral())];
        for (var i = 0; i < decisionCount; i++)
            Problem.Choices.Add(new(i, decisions[i], Circuit.True));
        for (var i = 0; i < clauseCount; i++)
        {
            var scope = random.Next(3) == 0 ? (Literal: Circuit.True, Holds: _ => true) : Formula(0);
            var (least, most, parts, holds) = Count(depth: 2);
            Problem.Require(ClauseKind.Logic, i, scope.Literal, least, most, parts);
            clauses.Add(setting => !scope.Holds(setting) || holds(setting));
        }
    }

    /// <summary>The place of a clause or of a decision is its number.</summary>
    public LogicProblem<int> Problem { get; } = new();

    /// <summary>The settings, one bit for each decision, that satisfy some of the clauses.</summary>
    public IEnumerable<int> Solutions(IEnumerable<int> chosen) =>
        Enumerable.Range(0, 1 << decisions.Length).Where(setting => chosen.All(clause => clauses[clause](setting)));

    private (int Literal, Func<int, bool> Holds) Formula(int depth)
    {
        if (depth > 0 && random.Next(3) == 0)
        {
            var (least, most, parts, holds) = Count(depth);
            return (Problem.Between(least, most, parts), holds);
        }

        var (decision, negated) = (random.Next(decisions.Length), random.Next(2));
        return (decisions[decision] ^ negated, setting => (setting >> decision & 1) != negated);
    }

    private (int Least, int Most, int[] Parts, Func<int, bool> Holds) Count(int depth)
    {
        var parts = Enumerable.Range(0, random.Next(1, 6)).Select(_ => Formula(depth - 1)).ToArray();
        var least = random.Next(40) == 0 ? parts.Length + 1 : random.Next(0, parts.Length / 2 + 2);
        var most = least + random.Next(random.Next(40) == 0 ? -1 : 0, 3);
        return (least, most, [.. parts.Select(part => part.Literal)], setting => parts.Count(part => part.Holds(setting)) is var n && least <= n && n <= most);
    }
}
