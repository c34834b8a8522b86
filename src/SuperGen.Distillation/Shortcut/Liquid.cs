namespace SuperGen.Distillation;

/// <summary>An ideal mixture, which follows Raoult's law. Pressures are in bar, and temperatures in kelvin.</summary>
internal sealed class Liquid(IReadOnlyList<Species> members)
{
    private const double Hottest = 10_000;

    public double Flow { get; } = members.Sum(member => member.Flow);

    public double Mean(Func<Species, double> property) => members.Sum(member => member.Flow * property(member)) / Flow;

    public double BubblePressure(double temperature) => Mean(member => Math.Exp(member.LogVaporPressure(temperature)));

    public double BubblePoint(double pressure) => Bisection.Root(temperature => BubblePressure(temperature) - pressure, 0, Hottest);
}
