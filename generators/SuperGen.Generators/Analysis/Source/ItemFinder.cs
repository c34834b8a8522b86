using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SuperGen.Generators.Analysis.Source;

/// <summary>An expression that gives one item of a member, and whether it runs anew each time the member is read.</summary>
internal readonly record struct ItemSource(IOperation Value, bool RunsOnEachRead);

/// <summary>Finds the expressions that give a member's items, through branches, collections, queries and helpers.</summary>
internal sealed class ItemFinder(SourceCode source)
{
    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    private List<ItemSource> Items { get; } = [];

    public static List<ItemSource> Of(ISymbol member, SourceCode source)
    {
        var finder = new ItemFinder(source);
        finder.AddMember(member, again: true);
        return finder.Items;
    }

    /// <summary>The statements under an operation that return or yield for it, and not for a function inside it.</summary>
    public static IEnumerable<IReturnOperation> ReturnsIn(IOperation statement) => statement switch
    {
        IReturnOperation exit => [exit],
        ILocalFunctionOperation or IExpressionStatementOperation or IVariableDeclarationGroupOperation or { Type: not null } => [],
        _ => statement.ChildOperations.SelectMany(ReturnsIn),
    };

    private void AddMember(ISymbol member, bool again)
    {
        if (!followed.Add(member.OriginalDefinition))
            return;
        if (source.BodyOf(member) is { } body)
        {
            AddReturned(body, again);
        }
        else if (source.InitializerOf(member) is { } initial)
        {
            Add(initial, again: false);
        }
        else if (source.Declares(member) && member is not IMethodSymbol)
        {
            foreach (var write in source.Uses.Writes(member).Where(Uses.IsAssignmentStatement))
                Add((source.OperationOf(write) as ISimpleAssignmentOperation)?.Value, again: false);
        }
    }

    // An iterator runs again for every reader, wherever it is kept.
    private void AddReturned(IOperation body, bool again)
    {
        foreach (var exit in ReturnsIn(body))
            Add(exit.ReturnedValue, again || exit.Kind == OperationKind.YieldReturn);
    }

    private void Add(IOperation? value, bool again)
    {
        var first = Items.Count;
        switch (value = value?.Unconverted())
        {
            case null:
                break;
            case ICoalesceAssignmentOperation kept:
                Add(kept.Value, again: false);
                break;
            case IInvocationOperation { TargetMethod.ContainingNamespace.Name: "Linq" or "Immutable" or "Frozen" } query:
                AddQuery(query, again);
                break;
            case IInvocationOperation { IsVirtual: false } call when source.BodyOf(call.TargetMethod) is not null:
                AddMember(call.TargetMethod, again);
                break;
            case IMemberReferenceOperation { Instance: IInstanceReferenceOperation, Member: var member }
                when source.Declares(member) && !member.IsOverridable() && !member.Declared().IsMarked() && value.Syntax is not FieldExpressionSyntax:
                Items.Add(new(value, again));
                AddMember(member, again);
                break;
            case ILocalReferenceOperation local when ValuesOf(local) is { } values:
                if (followed.Add(local.Local))
                    values.ForEach(part => Add(part, again));
                break;
            default:
                if (PartsOf(value) is not { } parts)
                    Items.Add(new(value, again));
                else
                    parts.ToList().ForEach(part => Add(part, again));
                break;
        }

        for (var i = first; !again && IsFinishedCollection(value) && i < Items.Count; i++)
            Items[i] = Items[i] with { RunsOnEachRead = false };
    }

    private static bool IsFinishedCollection(IOperation? value) => value is ICollectionExpressionOperation or IArrayCreationOperation or IObjectCreationOperation
        || (value is IInvocationOperation call && call.TargetMethod.Name.StartsWith("To", StringComparison.Ordinal));

    private static IEnumerable<IOperation?>? PartsOf(IOperation value) => value switch
    {
        IConditionalOperation choice => [choice.WhenTrue, choice.WhenFalse],
        ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Value),
        ICoalesceOperation choice => [choice.Value, choice.WhenNull],
        ITranslatedQueryOperation query => [query.Operation],
        ICollectionExpressionOperation collection => collection.Elements,
        ISpreadOperation spread => [spread.Operand],
        IArrayCreationOperation array => [array.Initializer],
        IArrayInitializerOperation row => row.ElementValues,
        IObjectCreationOperation { Initializer: { } initializer } when !value.IsCreation() => initializer.Initializers.Select(AddedBy),
        _ => null,
    };

    private static IOperation? AddedBy(IOperation operation) => operation switch
    {
        IInvocationOperation { TargetMethod.Name: "Add" or "AddRange", Arguments: [.., var last] } => last.Value,
        ISimpleAssignmentOperation { Target: IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.IsIndexer: true } } item => item.Value,
        _ => null,
    };

    private void AddQuery(IInvocationOperation query, bool again)
    {
        var name = query.TargetMethod.Name;
        var functions = query.Arguments.Select(argument => (argument.Value as IDelegateCreationOperation)?.Target).OfType<IOperation>().ToList();
        if (name is "Select" or "SelectMany" or "Zip" || (name.EndsWith("Dictionary", StringComparison.Ordinal) && functions.Count == 2))
        {
            if (functions.LastOrDefault() is IAnonymousFunctionOperation function)
                AddReturned(function.Body, again: true);
            else if (functions.LastOrDefault() is IMethodReferenceOperation { IsVirtual: false } method)
                AddMember(method.Method, again: true);
        }
        else if (name is "Where" or "Concat" or "Append" or "Prepend" or "Take" or "Skip" or "Reverse" or "OrderBy" or "Cast" || name.StartsWith("To", StringComparison.Ordinal))
        {
            foreach (var argument in query.Arguments.Where(argument => argument.Value is not IDelegateCreationOperation))
                Add(argument.Value, again);
        }
    }

    /// <summary>What is put in a local that is only filled and returned. Null where it may be kept somewhere.</summary>
    private static List<IOperation?>? ValuesOf(ILocalReferenceOperation local)
    {
        IOperation root = local;
        while (root.Parent is not null)
            root = root.Parent;
        var values = new List<IOperation?>();
        foreach (var operation in root.Descendants())
        {
            if (operation is IVariableDeclaratorOperation declarator && declarator.Symbol.IsSame(local.Local))
                values.Add(declarator.Initializer?.Value);
            else if (operation is not ILocalReferenceOperation use || !use.Local.IsSame(local.Local) || use == local)
                continue;
            else if ((AddedBy(use.Parent!) ?? AddedBy(use.Parent!.Parent ?? use)) is { } added && !added.Syntax.Span.Contains(use.Syntax.Span))
                values.Add(added);
            else if (use.Parent is not (IReturnOperation or IPropertyReferenceOperation { Property.Name: "Length" or "Count" }))
                return null;
        }

        return values;
    }
}
