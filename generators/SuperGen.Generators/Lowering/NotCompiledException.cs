namespace SuperGen.Generators.Lowering;

/// <summary>Gives up on a member that proves, part of the way through, to be one that must run as plain C#.</summary>
/// <param name="construct">The cause, as in <see cref="Fallback.Construct"/>.</param>
internal sealed class NotCompiledException(string construct) : Exception(construct);
