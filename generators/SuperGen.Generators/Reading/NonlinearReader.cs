using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering;

namespace SuperGen.Generators.Reading;

/// <summary>
/// Tells Build where nonlinear terms are meant. An expression does not know which code made it, so Build refuses one only
/// in a member that multiplies without the attribute, or in a model that reaches no marked code at all.
/// </summary>
internal sealed class NonlinearReader(INamedTypeSymbol type, SemanticModel model, CancellationToken cancellationToken)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = new() { [model.SyntaxTree] = model };
    private bool? reachesMark;

    /// <summary>Whether the class or a base of it is marked anywhere, or gets expressions from code that is.</summary>
    public bool ReachesMark => reachesMark ??= FindMark();

    /// <summary>The setting of a member that gives rows, if anything is known of it.</summary>
    public bool? OfMember(ISymbol member)
    {
        if (member.MayBeNonlinear())
            return true;
        var multiplies = OperationsOf(member).Any(operation => operation.NeedsMark() && !operation.IsInMarkedFunction());
        if (multiplies)
            return false;

        // A class in another assembly may derive from this one, and will not see its private marks.
        return ReachesMark ? true : null;
    }

    private bool FindMark()
    {
        var pending = new Stack<ISymbol>();
        for (var part = type; part is not null && !part.IsInSuperGen(); part = part.BaseType)
        {
            foreach (var member in part.GetMembers().Where(member => member is not ITypeSymbol).Append(part))
                pending.Push(member.OriginalDefinition);
        }

        var seen = new HashSet<ISymbol>(pending, SymbolEqualityComparer.Default);
        while (pending.Count > 0)
        {
            var symbol = pending.Pop();
            if (symbol.MayBeNonlinear())
                return true;
            var used = MayMakeExpressions(symbol) ? OperationsOf(symbol).Select(SymbolOf).OfType<ISymbol>() : [];
            foreach (var other in used.Where(other => MayMakeExpressions(other) && seen.Add(other)))
                pending.Push(other);
        }

        return false;
    }

    // Binding code is slow, so that of plain data is passed over.
    private static bool MayMakeExpressions(ISymbol symbol) => symbol.ContainingType?.IsInSuperGen() == false && symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.Constructor } => symbol.ContainingType.IsKindOf("Block"),
        IMethodSymbol { AssociatedSymbol: null } method => Carries(method.ReturnType),
        IPropertySymbol property => Carries(property.Type),
        IFieldSymbol field => Carries(field.Type),
        _ => false,
    };

    private static bool Carries(ITypeSymbol held) => held.HoldsAlgebra() || held.Innermost().Item switch
    {
        INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => invoke.ReturnType.HoldsAlgebra(),
        var item => item.IsKindOf("Block") || item.IsExactly("NamedResult"),
    };

    private static ISymbol? SymbolOf(IOperation operation) =>
        ((operation as IInvocationOperation)?.TargetMethod ?? (operation as IMemberReferenceOperation)?.Member)?.OriginalDefinition;

    private IEnumerable<IOperation> OperationsOf(ISymbol member) =>
        from reference in member.DeclaringSyntaxReferences
        where model.Compilation.ContainsSyntaxTree(reference.SyntaxTree)
        let declaration = reference.GetSyntax(cancellationToken)
        where declaration is not TypeDeclarationSyntax
        from code in declaration.DescendantNodes(node => !IsCode(node)).Where(IsCode)
        from operation in ModelOf(code.SyntaxTree).GetOperation(code, cancellationToken)?.DescendantsAndSelf() ?? []
        select operation;

    private static bool IsCode(SyntaxNode node) =>
        node.Kind() is SyntaxKind.Block or SyntaxKind.ArrowExpressionClause or SyntaxKind.EqualsValueClause;

    private SemanticModel ModelOf(SyntaxTree tree) =>
        models.TryGetValue(tree, out var known) ? known : models[tree] = model.Compilation.GetSemanticModel(tree);
}
