using Microsoft.CodeAnalysis;

namespace SuperGen.Generators.Reading;

/// <summary>Recognizes the language's types, and collections of them.</summary>
internal static class LanguageTypes
{
    // A class can be a collection of itself, so opening collections needs an end.
    private const int DeepestCollection = 16;

    public static bool IsInSuperGen(this ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, ContainingType: null, ContainingNamespace: { Name: "SuperGen", ContainingNamespace.IsGlobalNamespace: true } };

    /// <summary>Whether it is the language's class of this name.</summary>
    public static bool IsExactly(this ITypeSymbol? type, string name) => type is not null && type.Name == name && type.IsInSuperGen();

    /// <summary>Whether it is the language's class of this name, or derives from it.</summary>
    public static bool IsKindOf(this ITypeSymbol? type, string name)
    {
        if (type is ITypeParameterSymbol parameter)
            return parameter.ConstraintTypes.Any(constraint => constraint.IsKindOf(name));
        while (type is not null && !type.IsExactly(name))
            type = type.BaseType;
        return type is not null;
    }

    /// <summary>The T of the one <c>IEnumerable&lt;T&gt;</c> that a type is, or the element of an array.</summary>
    public static ITypeSymbol? ElementType(this ITypeSymbol? type)
    {
        switch (type)
        {
            case null or { SpecialType: SpecialType.System_String }:
                return null;
            case IArrayTypeSymbol array:
                return array.ElementType;
            case ITypeParameterSymbol parameter:
                return parameter.ConstraintTypes.Select(ElementType).FirstOrDefault(element => element is not null);
            case INamedTypeSymbol named when IsEnumerable(named):
                return named.TypeArguments[0];
            default:
                return type.AllInterfaces.Where(IsEnumerable).ToList() is [var only] ? only.TypeArguments[0] : null;
        }
    }

    public static bool IsKeyValuePair(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { Name: "KeyValuePair", Arity: 2, ContainingNamespace.Name: "Generic" };

    /// <summary>What is left when all collections are opened, and how many there were.</summary>
    public static (ITypeSymbol Item, int Depth) Innermost(this ITypeSymbol type)
    {
        var depth = 0;
        while (depth < DeepestCollection && !type.IsKindOf("Proposition") && type.ElementType() is { } element)
        {
            type = element.ValueIfPair();
            depth++;
        }

        return (type, depth);
    }

    /// <summary>Whether it is written with a <c>?</c>, or the items of a collection in it are.</summary>
    public static bool HasNullableLevel(this ITypeSymbol type)
    {
        for (var depth = type.Innermost().Depth; depth > 0 && type.NullableAnnotation != NullableAnnotation.Annotated; depth--)
            type = type.ElementType()!.ValueIfPair();
        return type.NullableAnnotation == NullableAnnotation.Annotated;
    }

    public static ITypeSymbol ValueIfPair(this ITypeSymbol element) =>
        element.IsKeyValuePair() ? ((INamedTypeSymbol)element).TypeArguments[1] : element;

    private static bool IsEnumerable(INamedTypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;
}
