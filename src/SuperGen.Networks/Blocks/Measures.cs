namespace SuperGen.Networks;

/// <summary>Units of measure, which are only labels.</summary>
internal static class Measures
{
    /// <summary>"t" for "t/h".</summary>
    public static string? AmountOf(string? rate) => rate?.Split('/')[0].Trim();
}
