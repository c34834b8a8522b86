using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Reading;
using SuperGen.Rules;

namespace SuperGen.Generators.Analysis.Shape;

/// <summary>Checks that a type is one to which the generator can add its code.</summary>
internal static class TypeChecks
{
    public static IEnumerable<Diagnostic> Of(INamedTypeSymbol type, List<MarkedMember> members, SourceCode source)
    {
        var (role, attribute) = Roles.On(type).FirstOrDefault();
        if (attribute is null && members.Count > 0)
        {
            var kind = LikelyKind(type, members, source);
            yield return RuleCatalog.NoClassAttribute.At(type.Locations[0], hint: kind.ToString(), [], type.Name, kind);
        }
        else if (attribute is not null && NotAClass(type) is { } notAClass)
        {
            if (!NamesOurBase(type, source.Compilation))
                yield return notAClass;
        }
        else if (attribute is not null || HasBlocksInside(type))
        {
            foreach (var declaration in DeclarationsOf(type).Where(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)))
                yield return RuleCatalog.NotGenerated.At(declaration.Identifier.GetLocation(), type.Name);
            if (attribute is not null && !HasRightBase(type, role))
            {
                var wanted = role == Role.Model ? "Model" : type.IsKindOf("Model") ? "Block and not from Model" : "Block";
                yield return RuleCatalog.WrongBase.At(NameAt(attribute, type), hint: BaseFor(role), [], type.Name, role, wanted, BaseFor(role));
            }
        }
    }

    /// <summary>The finding for a record or a struct whose base the compiler refuses.</summary>
    public static Diagnostic? BrokenDeclaration(INamedTypeSymbol type, Compilation compilation) =>
        Roles.On(type).Any() && NamesOurBase(type, compilation) ? NotAClass(type) : null;

    private static Diagnostic? NotAClass(INamedTypeSymbol type)
    {
        var (role, attribute) = Roles.On(type).First();
        var form = type switch
        {
            { IsRecord: true } => "a record",
            { IsValueType: true } => "a struct",
            { IsStatic: true } => "a static class",
            { IsFileLocal: true } => "local to its file",
            _ => IsInFileLocal(type.ContainingType) ? "inside a type that is local to its file" : null,
        };
        return form is null ? null : RuleCatalog.NotAClass.At(NameAt(attribute, type), hint: BaseFor(role), [], type.Name, form, BaseFor(role));
    }

    private static bool NamesOurBase(INamedTypeSymbol type, Compilation compilation) =>
        (type.IsRecord || type.IsValueType) && DeclarationsOf(type).Any(part =>
            part.BaseList?.Types.FirstOrDefault()?.Type is { } first && new SourceCode(compilation).ModelOf(first).GetTypeInfo(first).Type.IsKindOf("Block"));

    // A base that does not resolve has the compiler's error, and one that is marked has its own finding.
    private static bool HasRightBase(INamedTypeSymbol type, Role role) =>
        (type.BaseType.IsKindOf("Block") && type.IsKindOf("Model") == (role == Role.Model))
        || type.Lineage().Any(part => part.TypeKind == TypeKind.Error)
        || (type.BaseType.Kind() is { } inherited && (inherited.Role == Role.Model) == (role == Role.Model));

    private static Role LikelyKind(INamedTypeSymbol type, List<MarkedMember> members, SourceCode source)
    {
        var holders = source.Uses.Of(type).Select(use => use.FirstAncestorOrSelf<MemberDeclarationSyntax>())
            .Select(holder => holder is FieldDeclarationSyntax field ? field.Declaration.Variables[0] : (SyntaxNode?)holder)
            .Select(holder => holder is null ? null : source.ModelOf(holder).GetDeclaredSymbol(holder))
            .Where(holder => holder is not null && MemberFinder.TypeOf(holder)?.Innermost().Item.IsSame(type) == true)
            .SelectMany(holder => Roles.On(holder!).Select(written => written.Role)).Where(role => role.HoldsBlocks() || role == Role.Disjunction).ToList();
        return type.IsKindOf("Model") || members.Exists(member => member.Role is Role.Minimize or Role.Maximize) ? Role.Model
            : holders.Exists(Symbols.HoldsBlocks) ? holders.Find(Symbols.HoldsBlocks)
            : type.Kind()?.Role ?? (members.Exists(member => member.Role is Role.Inlet or Role.Outlet) ? Role.Task : holders.Count > 0 ? Role.Disjunct : Role.Block);
    }

    private static bool HasBlocksInside(INamedTypeSymbol type) => type.GetTypeMembers().Any(inner => Roles.On(inner).Any() || HasBlocksInside(inner));

    private static bool IsInFileLocal(INamedTypeSymbol? type) => type is not null && (type.IsFileLocal || IsInFileLocal(type.ContainingType));

    private static string BaseFor(Role role) => role == Role.Model ? "Model" : "Block";

    private static IEnumerable<TypeDeclarationSyntax> DeclarationsOf(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()).OfType<TypeDeclarationSyntax>();

    /// <summary>The type's name in the part that has the attribute.</summary>
    private static Location NameAt(AttributeData attribute, INamedTypeSymbol type) =>
        attribute.ApplicationSyntaxReference?.GetSyntax().FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.GetLocation() ?? type.Locations[0];
}
