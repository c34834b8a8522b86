namespace SuperGen.Benchmarks.Solving;

/// <summary>Made-up numbers. The same seed gives the same ones.</summary>
internal sealed class Draw(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>To three digits, as an engineer would type it.</summary>
    public double Between(double low, double high) => Typed(low + (high - low) * random.NextDouble());

    /// <summary>Within a quarter of the usual value.</summary>
    public double Near(double usual) => Between(0.75 * usual, 1.25 * usual);

    public int Whole(int low, int high) => random.Next(low, high + 1);

    public bool Chance(double probability) => random.NextDouble() < probability;

    public T[] Some<T>(IEnumerable<T> items, int count) => [.. items.OrderBy(_ => random.Next()).Take(count)];

    public static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    private static double Typed(double value) =>
        Math.Round(value, Math.Clamp(2 - (int)Math.Floor(Math.Log10(Math.Abs(value) + 1e-9)), 0, 9));
}
