using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SuperGen.Generators.Reading;

/// <summary>Puts the user's code on one line, without its comments and preprocessor directives.</summary>
internal static class SourceLine
{
    private const int LongestComment = 160;

    public static string Of(SyntaxNode node) => Of(node.DescendantTokens(), token => token.Text);

    public static string Of(IEnumerable<SyntaxToken> tokens, Func<SyntaxToken, string> spell)
    {
        var line = new StringBuilder();
        SyntaxToken previous = default;
        foreach (var token in tokens)
        {
            if (line.Length > 0 && token.SpanStart > previous.Span.End && !IsTight(previous, token))
                line.Append(' ');
            line.Append(spell(token));
            previous = token;
        }

        return line.ToString();
    }

    /// <summary>The start of the code, safe to stand after <c>//</c> even where a string in it has several lines.</summary>
    public static string ForComment(SyntaxNode node)
    {
        var line = Of(node.DescendantTokens().Take(LongestComment), token => token.Text);
        var shown = string.Concat(line.Take(LongestComment).Select(letter => SyntaxFacts.IsNewLine(letter) || char.IsSurrogate(letter) ? ' ' : letter));
        return line.Length < LongestComment ? shown : $"{shown.TrimEnd()} ...";
    }

    private static bool IsTight(SyntaxToken before, SyntaxToken after) =>
        before.Kind() is SyntaxKind.OpenParenToken or SyntaxKind.OpenBracketToken
        || after.Kind() is SyntaxKind.CloseParenToken or SyntaxKind.CloseBracketToken
        || (after.IsKind(SyntaxKind.DotToken) && before.Kind() is SyntaxKind.IdentifierToken or SyntaxKind.CloseParenToken or SyntaxKind.CloseBracketToken);
}
