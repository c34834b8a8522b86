using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SuperGen.Generators.Analysis.Source;

/// <summary>Where each name is written in one file, by syntax alone. It outlives edits to other files.</summary>
internal sealed class NameIndex
{
    private static readonly ConditionalWeakTable<SyntaxTree, NameIndex> Known = new();

    private NameIndex(SyntaxTree tree)
    {
        Mentions = tree.GetRoot().DescendantNodes().Where(node => node is SimpleNameSyntax or FieldExpressionSyntax).Cast<ExpressionSyntax>().ToLookup(NameOf);
        Writes = [.. Mentions.SelectMany(group => group).Where(name => WriteTo(Reference(name)) is not null)];
    }

    /// <summary>By name. The keyword <c>field</c> goes under the name of its property.</summary>
    public ILookup<string, ExpressionSyntax> Mentions { get; }

    public ExpressionSyntax[] Writes { get; }

    public static NameIndex Of(SyntaxTree tree) => Known.GetValue(tree, static tree => new(tree));

    public static string NameOf(ExpressionSyntax name) =>
        (name as SimpleNameSyntax)?.Identifier.ValueText ?? name.FirstAncestorOrSelf<PropertyDeclarationSyntax>()?.Identifier.ValueText ?? "";

    /// <summary>The whole expression that ends in a name: <c>plant.Cheap</c> for <c>Cheap</c>.</summary>
    public static ExpressionSyntax Reference(ExpressionSyntax name)
    {
        while (name.Parent is ParenthesizedExpressionSyntax or MemberBindingExpressionSyntax or PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression }
            || (name.Parent is MemberAccessExpressionSyntax access && access.Name == name))
        {
            name = (ExpressionSyntax)name.Parent;
        }

        return name;
    }

    /// <summary>The assignment, increment or <c>ref</c> that can change what an expression refers to.</summary>
    public static SyntaxNode? WriteTo(ExpressionSyntax target) => target.Parent switch
    {
        AssignmentExpressionSyntax assignment when assignment.Left == target => assignment,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => WriteTo(tuple),
        ArgumentSyntax argument when !argument.RefKindKeyword.IsKind(SyntaxKind.None) => argument,
        { } parent when parent.Kind() is SyntaxKind.RefExpression or SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression
            or SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression => parent,
        _ => null,
    };
}
