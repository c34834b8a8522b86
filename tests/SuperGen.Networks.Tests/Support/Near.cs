namespace SuperGen.Networks.Tests;

internal static class Near
{
    public static void Equal(double expected, double actual) => Assert.Equal(expected, actual, 1e-5 * Math.Max(1, Math.Abs(expected)));

    public static void Equal(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal([.. expected], [.. actual], (double a, double b) => Math.Abs(a - b) <= 1e-5 * Math.Max(1, Math.Abs(a)));
}
