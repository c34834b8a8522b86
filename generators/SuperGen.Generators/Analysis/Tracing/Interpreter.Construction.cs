using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Analysis.Tracing;

// Constructors and object initializers.
internal sealed partial class Interpreter
{
    /// <summary>An object of a class, made with arguments that are not known.</summary>
    public Instance Root(INamedTypeSymbol type)
    {
        var root = new Instance(type) { IsRoot = true };
        root.Construct = () => ConstructBlindly(root, type);
        return root;
    }

    private static Dictionary<ISymbol, Value?> Constructed(Instance self)
    {
        var construct = self.Construct;
        self.Construct = null;
        construct?.Invoke();
        return self.Storage;
    }

    private Value? Create(IObjectCreationOperation creation, Frame caller)
    {
        if (creation is not { Constructor: { } constructor, Type: INamedTypeSymbol { IsReferenceType: true } type })
            return null;
        var steps = creation.Initializer?.Initializers ?? [];
        if (type.IsInSuperGen())
            return Language.Call(creation, constructor, null, Named(creation.Arguments, caller));
        if (type is { Name: "List", ContainingNamespace.Name: "Generic" } && creation.Arguments.IsEmpty)
            return steps.All(step => step is IInvocationOperation { Arguments.Length: 1 }) ? Collect(steps.Select(step => ((IInvocationOperation)step).Arguments[0].Value), caller) : null;
        if (!type.IsKindOf("Block") && (!source.Declares(type) || type.HeldNoun() is not null))
            return null;

        var self = new Instance(type);
        var frame = FrameFor(constructor, self, creation.Arguments, caller);
        var settings = steps.OfType<ISimpleAssignmentOperation>()
            .Select(step => ((step.Target as IMemberReferenceOperation)?.Member, Value: Evaluate(step.Value, caller))).ToList();
        self.Name = (settings.Find(setting => setting.Member?.Name == "Name").Value as Constant)?.Content as string;
        self.Construct = () =>
        {
            Construct(self, constructor.OriginalDefinition, frame);
            settings.ForEach(setting => Store(self, setting.Member, setting.Value));
        };
        return self;
    }

    private void Construct(Instance self, IMethodSymbol constructor, Frame frame)
    {
        GaveUp |= ++depth > Deepest;
        switch (GaveUp ? null : source.SyntaxOf(constructor))
        {
            case ConstructorDeclarationSyntax declaration:
                Chain(self, constructor, declaration.Initializer, frame);
                RunConstructor(self, source.BodyOf(constructor), frame);
                break;
            case TypeDeclarationSyntax primary:
                foreach (var parameter in frame.Variables)
                    self.Storage[parameter.Key] = parameter.Value;
                foreach (var property in primary is RecordDeclarationSyntax ? constructor.ContainingType.GetMembers().OfType<IPropertySymbol>() : [])
                {
                    if (source.SyntaxOf(property) is ParameterSyntax)
                        self.Storage[property] = frame.Variables.FirstOrDefault(parameter => parameter.Key.Name == property.Name).Value;
                }

                Chain(self, constructor, primary.BaseList?.Types.FirstOrDefault() as PrimaryConstructorBaseTypeSyntax, frame);
                break;
            case null when !GaveUp:
                Chain(self, constructor, null, frame);
                break;
        }

        depth--;
    }

    /// <summary>Runs <c>: this(...)</c> or <c>: base(...)</c>, written or not.</summary>
    private void Chain(Instance self, IMethodSymbol constructor, SyntaxNode? initializer, Frame frame)
    {
        if (source.OperationOf(initializer) is IInvocationOperation call)
            Construct(self, call.TargetMethod.OriginalDefinition, FrameFor(call.TargetMethod, self, call.Arguments, frame));
        else if (constructor.ContainingType.BaseType is { } parent && source.Declares(parent))
            ConstructBlindly(self, parent.OriginalDefinition);
    }

    private void ConstructBlindly(Instance self, INamedTypeSymbol type)
    {
        if (type.InstanceConstructors is [var only])
        {
            Construct(self, only, new(self));
            return;
        }

        if (type.BaseType is { } parent && source.Declares(parent))
            ConstructBlindly(self, parent.OriginalDefinition);

        // What all constructors lead to runs as usual. What only some of them set is not known.
        var others = type.InstanceConstructors.ToList();
        if (others.FindAll(constructor => !CallsThis(constructor)) is [var shared] && others.Remove(shared))
            Construct(self, shared, new(self));
        others.ForEach(constructor => Forget(self, source.BodyOf(constructor)));
    }

    private bool CallsThis(IMethodSymbol constructor) => source.SyntaxOf(constructor) is ConstructorDeclarationSyntax { Initializer.ThisOrBaseKeyword.Text: "this" };

    private void RunConstructor(Instance self, IOperation? body, Frame frame)
    {
        foreach (var statement in body?.ChildOperations.ToList() ?? [])
        {
            if (statement is IExpressionStatementOperation { Operation: IAssignmentOperation assignment and (ISimpleAssignmentOperation or IDeconstructionAssignmentOperation) })
            {
                Assign(self, assignment, frame);
            }
            else if (!Execute(statement, frame))
            {
                Forget(self, body);
                return;
            }
        }
    }

    private void Assign(Instance self, IAssignmentOperation assignment, Frame frame)
    {
        var targets = TargetsOf(assignment);
        var parts = assignment.Target is not ITupleOperation ? [assignment.Value] : (assignment.Value.Unconverted() as ITupleOperation)?.Elements ?? [];
        var values = parts.Select(part => Evaluate(part, frame)).ToList();
        for (var i = 0; i < targets.Count; i++)
            Store(self, targets[i], values.ElementAtOrDefault(i));
    }

    private void Forget(Instance self, IOperation? body)
    {
        foreach (var target in body?.Descendants().OfType<IAssignmentOperation>().SelectMany(TargetsOf) ?? [])
            Store(self, target, null);
    }

    private static List<ISymbol?> TargetsOf(IAssignmentOperation assignment) =>
    [
        .. ((assignment.Target as ITupleOperation)?.Elements ?? [assignment.Target])
            .Select(target => target is IMemberReferenceOperation { Instance: IInstanceReferenceOperation } own ? own.Member : null),
    ];

    private void Store(Instance self, ISymbol? member, Value? value)
    {
        if (member is null)
            return;
        self.Storage[member.OriginalDefinition] = value;
        if (member is IPropertySymbol { SetMethod: not null } && member.IsOverridable() && Implementation(member, self) is { } overriding)
            self.Storage[overriding] = value;
    }
}
