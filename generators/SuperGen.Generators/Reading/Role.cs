using Microsoft.CodeAnalysis;

namespace SuperGen.Generators.Reading;

/// <summary>An attribute of the language. The names are those of the runtime's <c>MemberRole</c>.</summary>
internal enum Role
{
    Model,
    Block,
    Task,
    Equipment,
    Disjunct,
    State,
    Variable,
    Inlet,
    Outlet,
    Shared,
    Disjunction,
    Constraint,
    Logic,
    Cost,
    Minimize,
    Maximize,
    Result,
}

internal static class Roles
{
    public static readonly IReadOnlyList<Role> OfClasses = [Role.Model, Role.Block, Role.Task, Role.Equipment, Role.Disjunct];

    private static readonly Dictionary<string, Role> ByAttributeName = Enum.GetValues(typeof(Role)).Cast<Role>().ToDictionary(role => $"{role}Attribute");

    public static Role? Of(AttributeData attribute) =>
        attribute.AttributeClass is { } type && ByAttributeName.TryGetValue(type.Name, out var role) && type.IsInSuperGen() ? role : null;

    /// <summary>The language's attributes on a symbol, in the order written.</summary>
    public static IEnumerable<(Role Role, AttributeData Attribute)> On(ISymbol symbol)
    {
        foreach (var attribute in symbol.GetAttributes())
        {
            if (Of(attribute) is { } role)
                yield return (role, attribute);
        }
    }
}
