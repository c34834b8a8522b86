namespace SuperGen;

internal sealed class Truth(bool value) : Proposition
{
    public bool Value { get; } = value;
}

/// <summary>A proposition made of others. A part may be null until the model is built, which reports it.</summary>
internal abstract class Formula(Proposition[] parts) : Proposition
{
    public Proposition[] Parts { get; } = parts;

    public abstract bool IsTrueWith(int trueParts);
}

internal sealed class Negation(Proposition value) : Formula([value])
{
    public override bool IsTrueWith(int trueParts) => trueParts == 0;
}

internal sealed class Junction(bool all, Proposition[] parts) : Formula(parts)
{
    public bool NeedsAll { get; } = all;

    public override bool IsTrueWith(int trueParts) => NeedsAll ? trueParts == Parts.Length : trueParts > 0;
}

/// <summary>Exclusive or.</summary>
internal sealed class Difference(Proposition left, Proposition right) : Formula([left, right])
{
    public override bool IsTrueWith(int trueParts) => trueParts == 1;
}

/// <summary>Between <see cref="Least"/> and <see cref="Most"/> of the parts are true.</summary>
internal sealed class Cardinality(int least, int most, Proposition[] parts) : Formula(parts)
{
    public int Least { get; } = Math.Max(least, 0);

    public int Most { get; } = Math.Min(most, parts.Length);

    public override bool IsTrueWith(int trueParts) => Least <= trueParts && trueParts <= Most;
}
