using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering.Bodies;
using SuperGen.Generators.Lowering.Code;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

/// <summary>What a body is compiled into.</summary>
internal enum Shape
{
    /// <summary>A constraint, in the group that is open.</summary>
    Constraint,

    /// <summary>A cost or an objective.</summary>
    Value,

    /// <summary>Terms of the row that is open, each multiplied by a parameter.</summary>
    Terms,

    Constraints,

    Values,
}

/// <summary>
/// One pass over a body. Each kind of construct has a part of this class. They hand results on to a callback, because a
/// conditional or a loop has no single result: what is done with it is compiled into each branch.
/// </summary>
internal sealed partial class BodyCompiler
{
    private readonly Body body;
    private readonly INamedTypeSymbol owner;
    private readonly bool isNonlinear;
    private readonly HashSet<int> kept;
    private readonly StepList steps;
    private readonly Copier copy;
    private readonly string writer;
    private readonly List<IPropertyReferenceOperation> properties = [];

    private BodyCompiler(Body body, ISymbol member, HashSet<int> kept)
    {
        (this.body, owner, isNonlinear, this.kept) = (body, member.ContainingType, member.MayBeNonlinear(), kept);
        steps = new(body.Variables, limit: 500 + 2 * body.Syntax.Span.Length);
        copy = new(body, steps);
        writer = steps.Reserve(CompiledBody.UsualWriter);
    }

    public static Lowered Compile(Body body, ISymbol member, Shape shape)
    {
        // Whether a variable can be deferred shows only when all its uses have been compiled.
        var kept = new HashSet<int>();
        while (true)
        {
            var pass = new BodyCompiler(body, member, kept);
            var compiled = pass.Run(shape);
            if (pass.copy.Missed.Count == 0)
                return new(compiled, [.. pass.copy.Fallbacks.Distinct()], pass.properties);
            kept.UnionWith(pass.copy.Missed);
        }
    }

    private static void GuardStack() => RuntimeHelpers.EnsureSufficientExecutionStack();

    private static IOperation? ResultOf(IBlockOperation block) =>
        block is { Syntax: not BlockSyntax, Operations: [IReturnOperation { ReturnedValue: { } result }] } ? result : null;

    private CompiledBody? Run(Shape shape)
    {
        var factor = shape == Shape.Terms ? steps.Reserve("factor") : null;
        var isSequence = shape is Shape.Constraints or Shape.Values;
        var frame = new Frame(null);
        if (body.Syntax is BlockSyntax)
        {
            Statements(body.Block.Operations, frame, new(isSequence ? items => Each(items, null, WriteItem) : WriteItem, WriteItem, () => "return;"), isLast: true);
        }
        else if (ResultOf(body.Block) is not { } result)
        {
            return null;
        }
        else if (!isSequence)
        {
            WriteItem(new(result, frame));
        }
        else if (!TryEach(new(result, frame), null, WriteItem))
        {
            copy.Note(result);
            return null;
        }

        return new(writer, factor, [.. steps.Steps], body.Syntax is BlockSyntax || steps.Declares || writer != CompiledBody.UsualWriter);

        void WriteItem(Value item)
        {
            if (isSequence)
                steps.Call("Next");
            if (shape is Shape.Constraint or Shape.Constraints)
                Rows(item);
            else
                Terms(item, factor is null ? Factor.One : Factor.Variable(factor));
            if (shape is Shape.Value or Shape.Values)
                steps.Call("Value");
        }
    }

    /// <summary>Calls the compiled form of a property, where it has one.</summary>
    private bool TryProperty(Value value, Factor? factor)
    {
        if (value.Open is not IPropertyReferenceOperation { Instance: { } instance } read || !PropertyWriters.CanCall(read.Property, owner))
            return false;

        // The factor is written first, and the receiver is worked out first.
        if (factor is not null && (IsCostly(value.At(instance)) || !body.Effects.CanMove(instance, body.Syntax.Span)))
            factor = Settled(factor);
        properties.Add(read);
        steps.Statement($"{copy.Primary(value.At(instance))}.{PropertyWriters.NameOf(read.Property)}({writer}{(factor is null ? "" : $", {factor}")});");
        return true;
    }
}
