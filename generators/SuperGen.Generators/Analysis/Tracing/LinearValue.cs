namespace SuperGen.Generators.Analysis.Tracing;

/// <summary>The outline of a linear expression: its variables, the signs of their coefficients, and whether it has a constant.</summary>
internal sealed class LinearValue(Dictionary<VariableValue, int> signs, bool hasConstant) : Value
{
    /// <summary>1 or -1, or 0 where the sign depends on data.</summary>
    public Dictionary<VariableValue, int> Signs { get; } = signs;

    public bool HasConstant { get; } = hasConstant;

    public static LinearValue? Of(Value? value) => value is VariableValue variable ? new(new() { [variable] = 1 }, false) : value as LinearValue;

    public static LinearValue OfNumber(Value? number) => new([], number is not Constant { Number: 0 });

    public static LinearValue? Scaled(Value? value, Value? factor) =>
        factor is Constant { Number: 0 } ? null : Scaled(value, factor is Constant { Number: { } number } ? (number > 0 ? 1 : -1) : 0);

    public static LinearValue? Scaled(Value? value, int sign) =>
        Of(value) is { } linear ? new(linear.Signs.ToDictionary(term => term.Key, term => sign * term.Value), linear.HasConstant) : null;

    public static LinearValue? Sum(Value? first, Value? second, int secondSign)
    {
        if (Of(first) is not { } left || Scaled(second, secondSign) is not { } right)
            return null;
        var signs = new Dictionary<VariableValue, int>(left.Signs);
        foreach (var term in right.Signs)
            signs[term.Key] = signs.TryGetValue(term.Key, out var sign) && sign != term.Value ? 0 : term.Value;
        return new(signs, left.HasConstant || right.HasConstant);
    }
}
