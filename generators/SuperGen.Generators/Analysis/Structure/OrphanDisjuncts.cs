using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Analysis.Structure;

/// <summary>Finds disjuncts that nothing can refer to: their member makes them, no code reads it, and they do not speak of themselves.</summary>
internal static class OrphanDisjuncts
{
    public static IEnumerable<TracedBlock> In(TracedModel model, SourceCode source) => model.Blocks.Where(block =>
        block is { Kind: Role.Disjunct, ListedIn: null, Holder: { } holder }
        && ItemFinder.Of(holder.Symbol, source).TrueForAll(item => item.Value.IsCreation())
        && source.Uses.Reads(holder.Symbol).All(read => IsAskedOfSolution(read, source))
        && model.Blocks.Where(inner => inner.Line.Contains(block)).All(inner => KeepsToItself(inner, source)));

    private static bool IsAskedOfSolution(SyntaxNode read, SourceCode source) =>
        read.Ancestors().OfType<ElementAccessExpressionSyntax>().Any(access => source.ModelOf(access).GetTypeInfo(access.Expression).Type.IsExactly("Solution"));

    private static bool KeepsToItself(TracedBlock block, SourceCode source) =>
        block.Members.TrueForAll(member => member.Role is not (Role.Inlet or Role.Outlet or Role.State or Role.Shared or Role.Logic))
        && block.Instance.Type.Lineage().TakeWhile(part => !part.IsExactly("Block")).All(part => source.Declares(part)
            && part.DeclaringSyntaxReferences.Where(syntax => !Uses.IsGenerated(syntax.SyntaxTree)).SelectMany(syntax => syntax.GetSyntax().DescendantNodes())
                .All(node => node is not ThisExpressionSyntax { Parent: not MemberAccessExpressionSyntax }));
}
