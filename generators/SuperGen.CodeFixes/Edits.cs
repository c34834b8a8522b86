using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SuperGen.CodeFixes;

/// <summary>Edits of text, and the layout that they should follow.</summary>
internal static class Edits
{
    public const string Step = "    ";

    public static TextChange Insert(int position, string text) => new(new(position, 0), text);

    public static TextChange Replace(int start, int end, string text) => new(TextSpan.FromBounds(start, end), text);

    public static TextChange Remove(SyntaxToken word) => Replace(word.SpanStart, word.GetNextToken().SpanStart, "");

    public static IEnumerable<TextChange> Surround(SyntaxNode node, string before, string after) => [Insert(node.SpanStart, before), Insert(node.Span.End, after)];

    /// <summary>The file's line break, and the indentation of the line on which a node starts.</summary>
    public static string NewLineAt(SyntaxNode node)
    {
        var text = node.SyntaxTree.GetText();
        var lineBreak = text.Lines[0].EndIncludingLineBreak - text.Lines[0].End == 2 ? "\r\n" : "\n";
        return lineBreak + string.Concat(text.Lines.GetLineFromPosition(node.SpanStart).ToString().TakeWhile(char.IsWhiteSpace));
    }
}
