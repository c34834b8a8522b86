using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Reading;
using SuperGen.Rules;

namespace SuperGen.Generators.Analysis.Shape;

/// <summary>Checks the attributed members of one class, in the order in which they are declared.</summary>
internal sealed class MemberChecks(SourceCode source, INamedTypeSymbol type, Role kind)
{
    private bool hasObjective = type.BaseType.Lineage().Where(part => Roles.On(part).Any()).SelectMany(part => part.GetMembers()).Any(IsObjective);

    /// <summary>The first thing that is wrong with a member.</summary>
    public Diagnostic? Check(MarkedMember member) =>
        Unreadable(member) ?? WrongType(member) ?? KindMismatch(member) ?? SecondObjective(member) ?? NewOnEachRead(member) ?? BareComparison(member);

    private static bool IsObjective(ISymbol member) => Roles.On(member).Any(written => written.Role is Role.Minimize or Role.Maximize);

    private static Diagnostic? Unreadable(MarkedMember member) => (member.Symbol switch
    {
        { IsStatic: true } => "is static",
        IMethodSymbol { Parameters.Length: > 0 } or IPropertySymbol { IsIndexer: true } => "has parameters",
        IMethodSymbol { Arity: > 0 } => "has type parameters",
        IMethodSymbol { AssociatedSymbol: not null } => "is an accessor",
        IPropertySymbol { GetMethod: null } => "has no getter",
        _ => null,
    }) is { } fault ? RuleCatalog.UnreadableMember.At(member.Location, member.Name, member.Role, fault) : null;

    private static Diagnostic? WrongType(MarkedMember member)
    {
        var (item, depth) = member.Type?.Innermost() ?? default;
        if (item.Lineage().Any(part => part.TypeKind == TypeKind.Error))
            return null;

        // A marked class with no base has its own finding, and any class may implement an interface.
        var mayBeBlock = item.IsKindOf("Block") || item.Kind() is not null || item?.TypeKind == TypeKind.Interface
            || (item is not null && item.GetMembers().Any(inner => inner is not ITypeSymbol && Roles.On(inner).Any()));
        var (fits, wanted) = member.Role switch
        {
            Role.State => (item.IsKindOf("State"), "a State"),
            Role.Variable => ((item.IsKindOf("Var") && !item.IsKindOf("MixtureFlow")) || item.IsKindOf("BoolVar"), "a Var or a BoolVar"),
            Role.Inlet or Role.Outlet => (item.IsKindOf("Flow"), "a Flow"),
            Role.Shared => (item is not null, "a value"),
            Role.Disjunction => (item.IsKindOf("Constraint") || (mayBeBlock && depth > 0), "a Constraint or a collection of blocks"),
            Role.Constraint => (item.IsKindOf("Constraint"), "a Constraint"),
            Role.Logic => (item.IsKindOf("Proposition") || mayBeBlock, "a Proposition"),
            Role.Cost or Role.Minimize or Role.Maximize => (item.IsKindOf("Expr"), "an Expr"),
            Role.Result => (item.IsKindOf("Expr") || item.IsExactly("NamedResult"), "an Expr or a NamedResult"),
            _ => (mayBeBlock, "a block"),
        };
        return fits && member.Type is { IsRefLikeType: false } ? null : RuleCatalog.WrongMemberType.At(member.Location, member.Name, member.Role, wanted);
    }

    // A subclass may be of another kind, so then only the object that is made can tell.
    private Diagnostic? KindMismatch(MarkedMember member) =>
        member.Role.HoldsBlocks() && member.Type!.Innermost().Item is INamedTypeSymbol held
        && held.Kind() is { Role: var role } && role != member.Role && source.Declares(held) && !source.Uses.HasSubclasses(held)
            ? RuleCatalog.KindMismatch.At(member.Location, hint: role == Role.Model ? null : role.ToString(), [], member.Name, member.Role, held.Name, role)
            : null;

    private Diagnostic? SecondObjective(MarkedMember member)
    {
        if (member.Role is not (Role.Minimize or Role.Maximize) || (member.Symbol.Overridden() is { } overridden && IsObjective(overridden)))
            return null;

        // A collection of objectives may be empty, which lets data choose between two.
        var isCertain = member.Type!.Innermost().Depth == 0;
        var isFault = (kind != Role.Model && !type.IsKindOf("Model")) || (hasObjective && isCertain);
        hasObjective |= isCertain;
        return isFault ? RuleCatalog.SecondObjective.At(member.Location, member.Name) : null;
    }

    private Diagnostic? NewOnEachRead(MarkedMember member) =>
        (member.Role < Role.Shared || member.ListsBlocks)
        && ItemFinder.Of(member.Symbol, source).Find(item => item.RunsOnEachRead && item.Value.IsCreation()).Value is { } creation
            ? RuleCatalog.NewOnEachRead.At(member.Location, member.Name, creation.Type.HeldNoun()!)
            : null;

    private Diagnostic? BareComparison(MarkedMember member)
    {
        if (member.Role != Role.Disjunction || member.ListsBlocks)
            return null;
        var items = ItemFinder.Of(member.Symbol, source).ConvertAll(item => item.Value);
        var list = items.Count > 1 && items.TrueForAll(item => HasNoChoice(item) && ListAround(item) == ListAround(items[0])) ? ListAround(items[0]) : null;
        if ((list ?? items.Find(item => item.IsOperatorOf("Expr"))?.Syntax) is not { } place)
            return null;
        return RuleCatalog.BareComparison.At(source.SyntaxOf(member.Symbol)?.Contains(place) == true ? place.GetLocation() : member.Location, member.Name);
    }

    private static SyntaxNode? ListAround(IOperation item) => item.Syntax.Ancestors().First(node => node is not ParenthesizedExpressionSyntax) switch
    {
        ExpressionElementSyntax element => element.Parent,
        InitializerExpressionSyntax initializer => initializer,
        _ => null,
    };

    private static bool HasNoChoice(IOperation constraint)
    {
        while (constraint is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And } both && HasNoChoice(both.RightOperand))
            constraint = both.LeftOperand;
        return constraint.IsOperatorOf("Expr");
    }
}
