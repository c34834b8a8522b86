using Microsoft.CodeAnalysis;

namespace SuperGen.Generators.Lowering;

/// <summary>A piece of a member that runs as plain C#.</summary>
/// <param name="Location">Where it is written.</param>
/// <param name="Construct">What it is, as a noun phrase: "the call to 'Helper'".</param>
internal sealed record Fallback(Location Location, string Construct);
