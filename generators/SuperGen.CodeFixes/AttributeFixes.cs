using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static SuperGen.CodeFixes.Edits;

namespace SuperGen.CodeFixes;

/// <summary>Gives a member the attribute that it lacks, or that of its class.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class AttributeFixes() : TextFixProvider("SG0007", "SG0008")
{
    protected override IEnumerable<Fix> FixesFor(Mistake mistake)
    {
        if (mistake is not { Hint: { } hint, Member: { } member })
            return [];
        if (mistake.Diagnostic.Id == "SG0007")
        {
            var change = mistake.ReplaceAttribute(["Block", "Task", "Equipment", "Disjunct"], hint, keepsArguments: hint is "Task" or "Equipment");
            return change is null ? [] : [new($"Mark the member [{hint}]", "Kind", change.Value)];
        }

        // Only the user knows which way a flow goes, so Fix All marks flows only when it starts from one.
        var roles = hint.Split(',');
        var gap = member is MethodDeclarationSyntax { Body: not null } ? NewLineAt(member) : " ";
        return roles.Select(role =>
            new Fix($"Mark the member [{role}]", roles.Length > 1 ? role : "Mark", Insert(member.SpanStart, $"[{mistake.NameOfAttribute(role)}]{gap}")));
    }
}
