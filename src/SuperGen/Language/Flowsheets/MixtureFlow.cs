namespace SuperGen;

/// <summary>A stream from or to a <see cref="Mixture"/>. As an expression it is the total; index it for a component.</summary>
/// <param name="mixture">The mixture that it draws from or feeds.</param>
/// <param name="min">The least total while the task is on.</param>
/// <param name="max">The greatest total.</param>
public sealed class MixtureFlow(Mixture mixture, double min = 0, double max = double.PositiveInfinity) : Flow(mixture, min, max)
{
    /// <summary>The names of the mixture's components.</summary>
    public IReadOnlyList<string> Components => Mixture.Components;

    internal Mixture Mixture => (Mixture)State;

    // A null mixture is reported by Build, with the member's path.
    internal Var[] Parts { get; } = PartsOf(mixture);

    /// <summary>The flow of one component.</summary>
    public Var this[string component] => Parts[Mixture.IndexOf(component)];

    private static Var[] PartsOf(Mixture? mixture) => [.. (mixture?.Components ?? []).Select(_ => new Var())];
}
