namespace SuperGen.Rules;

/// <summary>Says that <paramref name="Escape"/> is true, or at least <paramref name="Least"/> of the literals are.</summary>
internal readonly record struct Threshold(int Escape, int Least, int[] Literals);

/// <summary>
/// Boolean formulas as thresholds, so that a count over n parts takes space n and not n squared. A literal is twice its
/// variable, plus one if it is negated.
/// </summary>
internal class Circuit
{
    public const int True = 0;
    public const int False = 1;

    public int Variables { get; private set; } = 1;

    /// <summary>How many literals the thresholds hold together.</summary>
    public int Size { get; private set; }

    public List<Threshold> Thresholds { get; } = [];

    public static int Not(int literal) => literal ^ 1;

    public int NewLiteral() => 2 * Variables++;

    public void Imply(int condition, int consequence)
    {
        if (consequence != True)
            Add(Not(condition), 1, [consequence]);
    }

    /// <summary>A literal that is true when between <paramref name="least"/> and <paramref name="most"/> of the parts are.</summary>
    public int Between(int least, int most, int[] parts)
    {
        var enough = AtLeast(least, parts);
        var notTooMany = most >= parts.Length ? True : Not(AtLeast(most + 1, parts));
        return enough == True ? notTooMany : notTooMany == True ? enough : AtLeast(2, [enough, notTooMany]);
    }

    /// <summary>Like implying <see cref="Between"/>, at half the size.</summary>
    public void ImplyBetween(int condition, int least, int most, int[] parts)
    {
        if (least > 0)
            Add(Not(condition), least, parts);
        if (most < parts.Length)
            Add(Not(condition), parts.Length - Math.Max(most, -1), Negated(parts));
    }

    private int AtLeast(int least, int[] parts)
    {
        if (least <= 0 || least > parts.Length)
            return least <= 0 ? True : False;
        if (parts.Length == 1)
            return parts[0];
        var gate = NewLiteral();
        Add(Not(gate), least, parts);
        Add(gate, parts.Length - least + 1, Negated(parts));
        return gate;
    }

    private void Add(int escape, int least, int[] literals)
    {
        Thresholds.Add(new(escape, least, literals));
        Size += literals.Length + 1;
    }

    private static int[] Negated(int[] literals)
    {
        var negated = new int[literals.Length];
        for (var i = 0; i < negated.Length; i++)
            negated[i] = Not(literals[i]);
        return negated;
    }
}
