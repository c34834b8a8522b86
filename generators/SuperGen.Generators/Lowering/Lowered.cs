using Microsoft.CodeAnalysis.Operations;

namespace SuperGen.Generators.Lowering;

/// <summary>What became of a member.</summary>
/// <param name="Body">Its compiled form, or null where it is read as a whole.</param>
/// <param name="Fallbacks">What in it runs as plain C#.</param>
/// <param name="Properties">Where it calls the writer of a property.</param>
internal sealed record Lowered(CompiledBody? Body, IReadOnlyList<Fallback> Fallbacks, IReadOnlyList<IPropertyReferenceOperation> Properties)
{
    public static Lowered Plain(Fallback? cause = null) => new(null, cause is null ? [] : [cause], []);
}
