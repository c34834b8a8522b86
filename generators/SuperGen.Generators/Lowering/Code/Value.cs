using Microsoft.CodeAnalysis;

namespace SuperGen.Generators.Lowering.Code;

/// <summary>An expression of the user's that is still to be worked out, or a variable of the compiled code.</summary>
internal sealed class Value
{
    public Value(IOperation operation, Frame frame) => (Operation, Type, Frame) = (operation, operation.Type, frame);

    public Value(string variable, ITypeSymbol? type) => (Variable, Type, Frame) = (variable, type, new(null));

    public IOperation? Operation { get; }

    public string? Variable { get; }

    public ITypeSymbol? Type { get; }

    public Frame Frame { get; }

    /// <summary>The operation, unless its value is in a variable already.</summary>
    public IOperation? Open => Operation is not null && Frame.PinOf(Operation.Syntax) is null ? Operation : null;

    /// <summary>A part of the same expression.</summary>
    public Value At(IOperation part) => new(part, Frame);

    public Value Unwrapped() => Operation is null ? this : At(Operation.Unwrapped());

    public Value AsWritten() => Operation is null ? this : At(Operation.AsWritten());
}
