using Microsoft.CodeAnalysis;
using SuperGen.Generators.Lowering.Bodies;

namespace SuperGen.Generators.Lowering.Code;

/// <summary>What stands for a variable of the user's in compiled code.</summary>
internal abstract record Binding;

/// <summary>A variable, under the same name if that is free.</summary>
internal sealed record Named(string Name) : Binding;

/// <summary>No variable: its terms are written wherever it is used.</summary>
/// <param name="Initial">What it is first given.</param>
/// <param name="Updates">The statements that add to it.</param>
/// <param name="IsCostly">Whether working it out calls something, and so must happen once only.</param>
internal sealed record Deferred(Value Initial, IReadOnlyList<IOperation> Updates, bool IsCostly) : Binding;

/// <summary>A deferred variable whose updates are being written.</summary>
internal sealed record Accumulating(Action<UpdateKind, Value> Write) : Binding;

/// <summary>The bindings of one pass over a body or a lambda. A lambda can be compiled several times, even inside itself.</summary>
internal sealed class Frame(Frame? outer)
{
    private readonly Dictionary<int, Binding> bindings = [];
    private readonly Dictionary<SyntaxNode, string> pins = [];

    public void Bind(int variable, Binding binding) => bindings[variable] = binding;

    public Binding? Find(int variable) => bindings.TryGetValue(variable, out var binding) ? binding : outer?.Find(variable);

    /// <summary>Says that an expression has been worked out already, into a variable.</summary>
    public void Pin(SyntaxNode expression, string variable) => pins[expression] = variable;

    public string? PinOf(SyntaxNode expression) => pins.TryGetValue(expression, out var variable) ? variable : outer?.PinOf(expression);
}
