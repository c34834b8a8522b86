using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SuperGen.Generators.Lowering.Bodies;

/// <summary>The code of a property's getter or of a method, bound and free of errors.</summary>
internal sealed class Body
{
    private Body(SyntaxNode syntax, IBlockOperation block, List<IOperation> operations, SemanticModel model, CancellationToken cancellationToken)
    {
        (Syntax, Block, Model) = (syntax, block, model);
        Variables = new(syntax, model, cancellationToken);
        Effects = new(operations, Variables);
    }

    public SyntaxNode Syntax { get; }

    public IBlockOperation Block { get; }

    public SemanticModel Model { get; }

    public Variables Variables { get; }

    public Effects Effects { get; }

    /// <summary>The arrow clause or the block of a member, or null where it has neither.</summary>
    public static SyntaxNode? SyntaxOf(ISymbol member)
    {
        member = (ISymbol?)(member as IPropertySymbol)?.PartialImplementationPart ?? (member as IMethodSymbol)?.PartialImplementationPart ?? member;
        return member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            MethodDeclarationSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody,
            PropertyDeclarationSyntax { ExpressionBody: { } arrow } => arrow,
            IndexerDeclarationSyntax { ExpressionBody: { } arrow } => arrow,
            BasePropertyDeclarationSyntax { AccessorList.Accessors: var accessors }
                when accessors.FirstOrDefault(accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration)) is { } getter =>
                (SyntaxNode?)getter.Body ?? getter.ExpressionBody,
            _ => null,
        };
    }

    /// <summary>The code that works a member's value out each time it is read, or null where the value is kept.</summary>
    public static SyntaxNode? ComputationOf(ISymbol member) =>
        SyntaxOf(member) is { } syntax && !syntax.DescendantNodes().Any(node => node is FieldExpressionSyntax) ? syntax : null;

    public static bool CanBeOverridden(ISymbol member) =>
        (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed && !member.ContainingType.IsSealed;

    /// <summary>Binds a body.</summary>
    /// <param name="syntax">What <see cref="SyntaxOf"/> gave.</param>
    /// <param name="model">The semantic model of its file.</param>
    /// <param name="obstacle">Why it cannot be compiled. Null for a body with errors, which the compiler reports.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Body? Bind(SyntaxNode syntax, SemanticModel model, out Fallback? obstacle, CancellationToken cancellationToken)
    {
        obstacle = null;
        if (syntax.Parent!.ContainsDiagnostics && syntax.Parent.GetDiagnostics().Any(found => found.DefaultSeverity == DiagnosticSeverity.Error))
            return null;
        if (model.GetOperation(syntax, cancellationToken) is not IBlockOperation block)
            return null;

        var operations = block.Descendants().ToList();
        if (BodyErrors.Exist(syntax, operations, model, cancellationToken))
            return null;
        obstacle = Obstacles.In(syntax, operations);
        return obstacle is null ? new(syntax, block, operations, model, cancellationToken) : null;
    }
}
