using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering.Bodies;
using SuperGen.Generators.Lowering.Code;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

// A sequence becomes the code for each of its items: in a loop, or one after another where they are listed.
internal sealed partial class BodyCompiler
{
    /// <param name="sequence">The sequence.</param>
    /// <param name="name">The user's name for an item, which a loop's variable takes.</param>
    /// <param name="use">Compiles what is done with an item.</param>
    private void Each(Value sequence, SyntaxToken? name, Action<Value> use)
    {
        if (TryEach(sequence, name, use))
            return;

        var (text, element) = Source(sequence);
        var item = "";
        steps.Nest(Header, () => use(new(item, element)));

        string Header()
        {
            item = name is null ? steps.Temporary("item") : steps.Declare(name.Value);
            return $"foreach (var {item} in {text})";
        }
    }

    private bool TryEach(Value sequence, SyntaxToken? name, Action<Value> use)
    {
        GuardStack();
        sequence = sequence.Unwrapped();
        if (DeferredAt(sequence) is not null)
        {
            Expand(sequence, (kind, part) => (kind == UpdateKind.Add ? use : items => Each(items, name, use))(part));
            return true;
        }

        // Listing and branching repeat the code that follows, which is worth it only for the language's own objects.
        var element = sequence.Type.ElementType() ?? (sequence.Type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault();
        var mayRepeat = element.IsKindOf("Expr") || element.HoldsAlgebra() || sequence.Type is null;
        return sequence.Open switch
        {
            null => false,
            IConditionalOperation or ISwitchExpressionOperation or IThrowOperation => mayRepeat && TryBranches(sequence, branch => Each(branch, name, use)),
            var open when body.Effects.Changes(open.Syntax) => false,
            ITranslatedQueryOperation query => TryQuery(sequence, query, use),
            IInvocationOperation call => (call.TargetMethod.IsLinq() && TryLoops(sequence, call, name, use)) || (mayRepeat && TryJoins(sequence, call, name, use)),
            var open => mayRepeat && ListedBy(open) is { } items && Listed(sequence, items, name, use),
        };
    }

    private bool TryLoops(Value sequence, IInvocationOperation call, SyntaxToken? name, Action<Value> use)
    {
        Lambda? At(IOperation argument) => LambdaAt(sequence.At(argument));
        switch (call.TargetMethod.Name, call.ArgumentsInOrder())
        {
            case ("Select", [var source, var selector]) when At(selector) is { } lambda:
                Select(sequence.At(source), lambda, use);
                return true;
            case ("Where", [var source, var predicate]) when At(predicate) is { } lambda:
                SelectWithItem(sequence.At(source), lambda, (item, holds) => steps.Nest($"if ({copy.As(holds.Type, holds)})", () => use(item)));
                return true;
            case ("SelectMany", [var source, var selector]) when At(selector) is { } lambda:
                Select(sequence.At(source), lambda, inner => Each(inner, name, use));
                return true;
            case ("SelectMany", [var source, var selector, var joiner]) when At(selector) is { } lambda && At(joiner) is { } join:
                SelectWithItem(sequence.At(source), lambda, (outer, items) => Each(items, join.Parameters[1], inner => Apply(join, [outer, inner], use)));
                return true;
            case ("Zip", [var first, var second, var joiner]) when At(joiner) is { } join:
                Zip(sequence.At(first), sequence.At(second), join, use);
                return true;
            default:
                return false;
        }
    }

    private bool TryJoins(Value sequence, IInvocationOperation call, SyntaxToken? name, Action<Value> use)
    {
        if (call is { TargetMethod.Name: "ToArray", Instance: { } list } && list.Type.IsList())
            return TryEach(sequence.At(list), name, use);
        switch (call.TargetMethod.IsLinq() ? call.TargetMethod.Name : null, call.ArgumentsInOrder())
        {
            case ("ToArray" or "ToList" or "AsEnumerable", [var source]):
                Each(sequence.At(source), name, use);
                return true;
            case ("Concat", [var first, var second]):
                Each(sequence.At(first), name, use);
                Each(sequence.At(second), name, use);
                return true;
            case ("Append", [var source, var last]):
                Each(sequence.At(source), name, use);
                use(sequence.At(last));
                return true;
            case ("Prepend", [var source, var first]) when !Effects.Declares(source.Syntax):
                use(sequence.At(first));
                Each(sequence.At(source), name, use);
                return true;
            case ("Empty", []):
                return true;
            default:
                return false;
        }
    }

    private void Select(Value source, Lambda lambda, Action<Value> use)
    {
        var counter = CounterFor(lambda);
        Each(source, lambda.Parameters[0], item => Apply(lambda, item, counter, use));
    }

    private void SelectWithItem(Value source, Lambda lambda, Action<Value, Value> use)
    {
        var counter = CounterFor(lambda);
        Each(source, lambda.Parameters[0], item =>
        {
            var held = Held(item);
            Apply(lambda, held, counter, result => use(held, result));
        });
    }

    private void Zip(Value first, Value second, Lambda join, Action<Value> use)
    {
        var (one, other) = (Source(first), Source(second));
        var names = Array.Empty<string>();
        steps.Nest(
            () => $"foreach (var ({string.Join(", ", names = [.. join.Parameters.Select(steps.Declare)])}) in global::System.Linq.Enumerable.Zip({one.Text}, {other.Text}))",
            () => Apply(join, [new(names[0], one.Element), new(names[1], other.Element)], use));
    }

    /// <summary>The items and spreads of a collection that is written out and that keeps their order.</summary>
    private static IEnumerable<IOperation>? ListedBy(IOperation collection) => collection switch
    {
        ICollectionExpressionOperation { Type: { } type } listed
            when type is IArrayTypeSymbol || (type.IsInSystem() && type is { TypeKind: TypeKind.Interface } or { Name: "List" or "ImmutableArray" or "ReadOnlySpan" }) =>
            listed.Elements,
        IArrayCreationOperation { Type: IArrayTypeSymbol { Rank: 1 }, Initializer: { } items } => items.ElementValues,
        IObjectCreationOperation { Arguments: [] or [{ Value.Type.SpecialType: SpecialType.System_Int32 }] } made
            when made.Type.IsList() && made.Initializer?.Initializers.All(item => item is IInvocationOperation { Arguments.Length: 1 }) != false =>
            made.Initializer?.Initializers.Select(item => ((IInvocationOperation)item).Arguments[0].Value) ?? [],
        _ => null,
    };

    private bool Listed(Value sequence, IEnumerable<IOperation> items, SyntaxToken? name, Action<Value> use)
    {
        foreach (var item in items)
        {
            if (item is ISpreadOperation spread)
                Each(sequence.At(spread.Operand), name, use);
            else
                use(sequence.At(item));
        }

        return true;
    }

    /// <summary>Code for a sequence that is left as it is, and the type that <c>foreach</c> gives its items.</summary>
    private (string Text, ITypeSymbol? Element) Source(Value sequence)
    {
        var natural = sequence.Unwrapped();
        var looped = LoopedType(natural.Type);
        var (text, element) = looped is not null && SymbolEqualityComparer.Default.Equals(looped, natural.Type.ElementType() ?? looped)
            ? (copy.As(natural.Type, natural), looped)
            : Enumerated(sequence);
        if (sequence.Open is null || !Effects.Declares(sequence.Open.Syntax))
            return (text, element);

        // What the head of a loop declares would end with the loop.
        var name = steps.Temporary("items");
        steps.Statement($"var {name} = {text};");
        return (name, element);
    }

    private (string, ITypeSymbol?) Enumerated(Value sequence) =>
        ($"(global::System.Collections.Generic.IEnumerable<{Copier.NameOf(sequence.Type.ElementType())}>){copy.Primary(sequence)}", sequence.Type.ElementType());

    // `foreach` prefers a collection's own GetEnumerator, whose items are mere objects in some older collections.
    private static ITypeSymbol? LoopedType(ITypeSymbol? collection)
    {
        for (var type = collection as INamedTypeSymbol; type is not null; type = type.BaseType)
        {
            if (type.GetMembers("GetEnumerator").OfType<IMethodSymbol>().FirstOrDefault(method => method.Parameters.IsEmpty) is { } own)
                return own.ReturnType.GetMembers("Current").OfType<IPropertySymbol>().FirstOrDefault()?.Type;
        }

        return collection.ElementType();
    }
}
