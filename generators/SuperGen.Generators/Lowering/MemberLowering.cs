using Microsoft.CodeAnalysis;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

/// <summary>Turns a member's body into calls of the row writer.</summary>
internal static class MemberLowering
{
    /// <summary>What in a member runs as plain C#. Empty for a member that is fully compiled, or that gives no rows.</summary>
    /// <param name="member">A field, property or method.</param>
    /// <param name="model">The semantic model of any file of its compilation; that of its own file saves binding it again.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static IReadOnlyList<Fallback> FallbacksOf(ISymbol member, SemanticModel model, CancellationToken cancellationToken) =>
        Roles.On(member).Any(written => written.Role > Role.Logic || written.Role == Role.Constraint) ? [new(member.Locations[0], "its body")] : [];
}
