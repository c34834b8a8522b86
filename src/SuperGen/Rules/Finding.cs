namespace SuperGen.Rules;

/// <summary>
/// The result of a shared check. A place is an origin at Build and a member in the analyzer. The path of
/// <paramref name="At"/> is the first argument of the message, and <paramref name="More"/> has the others.
/// </summary>
internal sealed record Finding<TPlace>(Rule Rule, TPlace At, params object[] More)
{
    /// <summary>The other places that the message names as causes.</summary>
    public IReadOnlyList<TPlace> Related { get; init; } = [];
}
