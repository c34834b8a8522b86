using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace SuperGen.CodeFixes;

/// <summary>A provider whose fixes are small edits of text. They leave the user's layout alone, and any number of them merge.</summary>
internal abstract class TextFixProvider(params string[] ids) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = [.. ids];

    public sealed override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(async (context, document, diagnostics) =>
    {
        var changes = new List<TextChange>();
        foreach (var diagnostic in diagnostics)
        {
            var fixes = await FixesAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false);
            var more = fixes.FirstOrDefault(fix => fix.Key == context.CodeActionEquivalenceKey)?.Changes.Except(changes).ToList() ?? [];
            if (!more.Exists(change => changes.Exists(other => other.Span.OverlapsWith(change.Span))))
                changes.AddRange(more);
        }

        return await ApplyAsync(document, changes, context.CancellationToken).ConfigureAwait(false);
    });

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var fix in await FixesAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false))
                context.RegisterCodeFix(CodeAction.Create(fix.Title, token => ApplyAsync(context.Document, fix.Changes, token), fix.Key), diagnostic);
        }
    }

    protected abstract IEnumerable<Fix> FixesFor(Mistake mistake);

    private async Task<IEnumerable<Fix>> FixesAsync(Document document, Diagnostic diagnostic, CancellationToken cancellationToken)
    {
        if (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false) is not { } model)
            return [];
        var root = await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        return FixesFor(new(diagnostic, root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true), model));
    }

    private static async Task<Document> ApplyAsync(Document document, IEnumerable<TextChange> changes, CancellationToken cancellationToken)
    {
        var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
        return document.WithText(text.WithChanges(changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End)));
    }
}
