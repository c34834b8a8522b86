namespace SuperGen;

internal static class Targets
{
    public const AttributeTargets Member = AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method;

    // Structs are let through so that the analyzer, and not the compiler, explains why they cannot be blocks.
    public const AttributeTargets ClassOrMember = AttributeTargets.Class | AttributeTargets.Struct | Member;
}
