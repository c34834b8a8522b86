using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static SuperGen.CodeFixes.Edits;

namespace SuperGen.CodeFixes;

/// <summary>Marks the code around a nonlinear operation, or its whole class.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class NonlinearFix() : TextFixProvider("SG0101")
{
    protected override IEnumerable<Fix> FixesFor(Mistake mistake)
    {
        var name = mistake.NameOfAttribute("Nonlinear");
        if (mistake.Member is BaseMethodDeclarationSyntax or BasePropertyDeclarationSyntax or FieldDeclarationSyntax)
            yield return new("Mark the member [Nonlinear]", "Member", Mark(mistake.Member, mistake.Member.AttributeLists, name));
        else if (mistake.Node.FirstAncestorOrSelf<LocalFunctionStatementSyntax>() is { } function)
            yield return new("Mark the function [Nonlinear]", "Member", Mark(function, function.AttributeLists, name));
        if (mistake.Node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type and not InterfaceDeclarationSyntax)
            yield return new("Mark the class [Nonlinear]", "Class", Mark(type, type.AttributeLists, name));
    }

    private static TextChange Mark(SyntaxNode declaration, SyntaxList<AttributeListSyntax> lists, string name)
    {
        if (lists.FirstOrDefault(list => list.Target is null) is { Attributes: [.., var last] })
            return Insert(last.Span.End, $", {name}");
        var hasBody = declaration is TypeDeclarationSyntax or BaseMethodDeclarationSyntax { Body: not null };
        return Insert(declaration.SpanStart, $"[{name}]{(hasBody ? NewLineAt(declaration) : " ")}");
    }
}
