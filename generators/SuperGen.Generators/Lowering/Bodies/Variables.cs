using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SuperGen.Generators.Lowering.Bodies;

/// <summary>The locals, lambda parameters and range variables of a body. Each is known by the position of its declaration.</summary>
internal sealed class Variables
{
    private readonly SyntaxNode body;
    private readonly Dictionary<int, SyntaxToken> declarations = [];
    private readonly Dictionary<SyntaxNode, int> references = [];
    private readonly HashSet<string> words = [];
    private readonly HashSet<string> memberNames = [];
    private readonly HashSet<string> otherMeanings = ["_"];

    public Variables(SyntaxNode body, SemanticModel model, CancellationToken cancellationToken)
    {
        this.body = body;
        var identifiers = body.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).ToList();
        foreach (var token in identifiers)
        {
            words.Add(token.ValueText);
            if (IsDeclaration(token))
                declarations[token.SpanStart] = token;
            else if (token.Parent is not IdentifierNameSyntax name)
                otherMeanings.Add(token.ValueText);
            else if (NamesMember(name))
                memberNames.Add(token.ValueText);
        }

        var declared = new HashSet<string>(declarations.Values.Select(token => token.ValueText));
        foreach (var token in identifiers)
        {
            if (token.Parent is not IdentifierNameSyntax name || !declared.Contains(token.ValueText) || NamesMember(name))
                continue;
            if (Of(model.GetSymbolInfo(name, cancellationToken).Symbol) is { } variable)
                references[name] = variable;
            else
                otherMeanings.Add(token.ValueText);
        }
    }

    public static bool IsDeclaration(SyntaxToken token) =>
        token.IsKind(SyntaxKind.IdentifierToken)
        && token.Parent is ParameterSyntax or VariableDeclaratorSyntax or SingleVariableDesignationSyntax or ForEachStatementSyntax or CatchDeclarationSyntax
            or QueryClauseSyntax or JoinIntoClauseSyntax or QueryContinuationSyntax;

    /// <summary>The variable that a symbol is, if it is one of this body's.</summary>
    public int? Of(ISymbol? symbol) =>
        symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol
        && symbol.Locations is [var place] && place.SourceTree == body.SyntaxTree && declarations.ContainsKey(place.SourceSpan.Start)
            ? place.SourceSpan.Start
            : null;

    /// <summary>The variable that a node names, if it is such a name.</summary>
    public int? NamedBy(SyntaxNode node) => node is IdentifierNameSyntax && references.TryGetValue(node, out var variable) ? variable : null;

    public IEnumerable<SyntaxNode> ReferencesTo(int variable) => references.Where(pair => pair.Value == variable).Select(pair => pair.Key);

    /// <summary>The variables that a piece of code uses and does not declare.</summary>
    public IEnumerable<int> FreeIn(TextSpan span) =>
        references.Where(pair => span.Contains(pair.Key.Span) && !span.Contains(pair.Value)).Select(pair => pair.Value);

    /// <summary>Whether the word is anywhere in the body.</summary>
    public bool Mentions(string word) => words.Contains(word);

    /// <summary>Whether the word follows a dot, or names an argument or a part of a pattern.</summary>
    public bool IsMemberName(string word) => memberNames.Contains(word);

    /// <summary>Whether the word also stands for something that is no variable, which a variable of that name could hide.</summary>
    public bool HasOtherMeaning(string word) => otherMeanings.Contains(word);

    private static bool NamesMember(IdentifierNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == name,
        QualifiedNameSyntax qualified => qualified.Right == name,
        var parent => parent is MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax,
    };
}
