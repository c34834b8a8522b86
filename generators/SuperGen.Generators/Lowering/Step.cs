using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

/// <summary>One thing that compiled code does. Data stays in the user's own words, as C# text.</summary>
internal abstract record Step;

/// <summary>A call of the row writer: a term, a constant, the end of a row, or the start or end of a group.</summary>
internal sealed record RowCall(string Method, string Arguments) : Step;

/// <summary>A statement on data, with its semicolon.</summary>
internal sealed record Statement(string Code) : Step;

internal sealed record Comment(string Text) : Step;

/// <summary>Steps in braces, after a header such as <c>if (…)</c> or none.</summary>
internal sealed record Nest(string Header, EquatableArray<Step> Steps) : Step;

/// <summary>A section of a switch statement.</summary>
internal sealed record Section(string Labels, EquatableArray<Step> Steps) : Step;

/// <summary>The compiled form of a member's body.</summary>
/// <param name="Writer">What the steps call the row writer.</param>
/// <param name="Factor">What they call the number that all their terms are multiplied by, if there is one.</param>
/// <param name="Steps">The steps.</param>
/// <param name="NeedsMethod">Whether they return or declare something, and so cannot stand among those of other members.</param>
internal sealed record CompiledBody(string Writer, string? Factor, EquatableArray<Step> Steps, bool NeedsMethod)
{
    public const string UsualWriter = "rows";
}
