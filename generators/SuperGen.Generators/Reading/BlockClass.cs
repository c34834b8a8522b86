using SuperGen.Generators.Lowering;

namespace SuperGen.Generators.Reading;

// These records are all that the compiler keeps between edits. They hold no symbol, syntax node or location.

/// <summary>An attributed class.</summary>
/// <param name="FileName">What its generated files are called, without the extension.</param>
/// <param name="Description">Its attribute.</param>
/// <param name="IsDerived">Whether its base is a class of the user's, whose members come first.</param>
/// <param name="Parts">The declarations that generated code stands in. The first is the one with the attribute.</param>
/// <param name="Members">Its attributed members, in the order written.</param>
/// <param name="Methods">The compiled bodies that are methods of their own.</param>
internal sealed record BlockClass(
    string FileName, Description Description, bool IsDerived, EquatableArray<ClassPart> Parts, EquatableArray<BlockMember> Members, EquatableArray<WriterMethod> Methods);

/// <summary>The surroundings of one declaration of a class, which give the names in its members their meaning.</summary>
/// <param name="Directives">The using directives and extern aliases at the top of its file.</param>
/// <param name="Containers">The namespaces and types from the outermost down to the class itself.</param>
internal sealed record ClassPart(EquatableArray<string> Directives, EquatableArray<Container> Containers);

internal sealed record Container(string Header, EquatableArray<string> Directives);

/// <summary>What the runtime is told about a class or a member.</summary>
/// <param name="Role">Its attribute.</param>
/// <param name="Name">Its name.</param>
/// <param name="File">The name of its file, without folders.</param>
/// <param name="Line">Its line, from 1.</param>
/// <param name="Settings">Initializers such as <c>Permanent = true</c>.</param>
internal sealed record Description(Role Role, string Name, string File, int Line, EquatableArray<string> Settings);

/// <summary>An attributed member.</summary>
/// <param name="Description">Its attribute and place.</param>
/// <param name="Identifier">A name for it in generated code that no other member of the class has.</param>
/// <param name="Value">C# that reads it.</param>
/// <param name="GivesRows">Whether it is a constraint, logic, a cost or an objective, and not a declaration.</param>
internal sealed record BlockMember(Description Description, string Identifier, string Value, bool GivesRows)
{
    /// <summary>The member in the user's words, for a comment.</summary>
    public string Summary { get; init; } = "";

    /// <summary>Whether it is a result or a capital cost, which reports read from each design.</summary>
    public bool IsReported { get; init; }

    /// <summary>Whether its steps write a sequence of items, and not one.</summary>
    public bool IsSequence { get; init; }

    /// <summary>What writes its rows, or null where it is read as plain C#.</summary>
    public EquatableArray<Step>? Steps { get; init; }
}

/// <summary>A generated method that writes a member's rows or a property's terms.</summary>
/// <param name="Accessibility">Its modifiers.</param>
/// <param name="Name">Its name.</param>
/// <param name="Summary">The member in the user's words, for a comment.</param>
/// <param name="Part">The index of the declaration that the member is written in.</param>
/// <param name="Body">Its steps.</param>
internal sealed record WriterMethod(string Accessibility, string Name, string Summary, int Part, CompiledBody Body);
