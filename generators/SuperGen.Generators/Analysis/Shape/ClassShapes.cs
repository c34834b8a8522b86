using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Analysis.Shape;

/// <summary>A member with one of its attributes.</summary>
internal sealed record MarkedMember(ISymbol Symbol, Role Role, AttributeData Attribute)
{
    public ITypeSymbol? Type { get; } = MemberFinder.TypeOf(Symbol);

    public string Name => Symbol.PlainName();

    public Location Location => Symbol.Locations[0];

    public bool ListsBlocks => Role == Role.Disjunction && Type?.Innermost().Item.IsExactly("Constraint") == false;
}

/// <summary>What one class declares, and what is wrong with that.</summary>
internal sealed class ClassShape
{
    public List<Diagnostic> Findings { get; } = [];

    /// <summary>The members with no finding.</summary>
    public List<MarkedMember> Members { get; } = [];

    /// <summary>Whether a finding keeps part of the class out of the model. What follows from that is no second mistake.</summary>
    public bool HasGaps { get; set; }
}

/// <summary>Checks each class of a compilation once.</summary>
internal sealed class ClassShapes(SourceCode source)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, ClassShape> shapes = new(SymbolEqualityComparer.Default);

    public ClassShape Of(INamedTypeSymbol type) => shapes.GetOrAdd(type.OriginalDefinition, Check);

    /// <summary>The sound members of a class and its bases, in the order in which Build reads them.</summary>
    public IEnumerable<MarkedMember> MembersOf(INamedTypeSymbol type)
    {
        var members = new List<MarkedMember>();
        foreach (var member in type.Lineage().Where(source.Declares).Reverse().SelectMany(part => Of(part).Members))
        {
            if (!member.Symbol.IsOverride || !members.Exists(other => other.Role == member.Role && other.Name == member.Name))
                members.Add(member);
        }

        return members;
    }

    /// <summary>Whether <see cref="MembersOf"/> is all that the class is meant to have.</summary>
    public bool IsWhole(INamedTypeSymbol type) =>
        type.Lineage().TakeWhile(part => !part.IsExactly("Block") && !part.IsExactly("Model")).All(part => source.Declares(part) && !Of(part).HasGaps);

    private ClassShape Check(INamedTypeSymbol type)
    {
        var shape = new ClassShape();
        var marked = type.GetMembers().Where(member => member is not ITypeSymbol)
            .SelectMany(member => Roles.On(member).Select(written => new MarkedMember(member.Declared(), written.Role, written.Attribute)))
            .ToList();
        shape.Findings.AddRange(TypeChecks.Of(type, marked, source));
        if (Roles.On(type).FirstOrDefault() is not { Attribute: not null } kind || !type.BaseType.IsKindOf("Block"))
        {
            shape.HasGaps = marked.Count > 0;
            return shape;
        }

        var checks = new MemberChecks(source, type, kind.Role);
        foreach (var member in marked)
        {
            if (checks.Check(member) is { } finding)
                shape.Findings.Add(finding);
            else if (member.Type?.Innermost().Item.TypeKind != TypeKind.Error)
                shape.Members.Add(member);
        }

        var leftOut = type.GetMembers().Where(member => !marked.Exists(known => known.Symbol.IsSame(member)))
            .Select(member => LeftOutMembers.Check(member, source)).OfType<Diagnostic>().ToList();
        shape.Findings.AddRange(leftOut);
        shape.HasGaps = shape.Members.Count < marked.Count || leftOut.Count > 0;
        return shape;
    }
}
