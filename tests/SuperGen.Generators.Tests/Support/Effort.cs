namespace SuperGen.Generators.Tests.Support;

internal static class Effort
{
    /// <summary>How many times the usual number of random inputs to try. Set SUPERGEN_TEST_ROUNDS for a longer search.</summary>
    public static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("SUPERGEN_TEST_ROUNDS"), out var rounds) ? rounds : 1;
}
