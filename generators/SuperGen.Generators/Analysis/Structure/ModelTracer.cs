using Microsoft.CodeAnalysis;
using SuperGen.Generators.Analysis.Shape;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Analysis.Tracing;
using SuperGen.Generators.Reading;
using SuperGen.Rules;

namespace SuperGen.Generators.Analysis.Structure;

/// <summary>Walks a class's blocks breadth first, as Build does, and records what each holds.</summary>
internal sealed class ModelTracer(SourceCode source, ClassShapes shapes, CancellationToken cancellationToken)
{
    private const int Deepest = 16;

    private readonly TracedModel model = new(new(source, cancellationToken));
    private readonly Dictionary<Value, Place> holders = [];
    private readonly Dictionary<Value, TracedBlock> blocks = [];
    private readonly Queue<Traced<Value?>> disjunctions = new();

    public TracedModel Trace(INamedTypeSymbol type, Role kind)
    {
        var root = model.Interpreter.Root(type);
        model.Blocks.Add(blocks[root] = new(root, null, new(type.Name, type.Locations[0]), null, kind, isConditional: false));

        // A disjunction holds only the blocks that no other member does, so it waits until those have been seen.
        for (var declared = 0; (declared < model.Blocks.Count || disjunctions.Count > 0) && !model.Interpreter.GaveUp;)
        {
            if (declared < model.Blocks.Count)
                Declare(model.Blocks[declared++]);
            else
                AddDisjunction(disjunctions.Dequeue());
        }

        return model;
    }

    private void Declare(TracedBlock block)
    {
        var type = block.Instance.Type;
        if (!shapes.IsWhole(type))
            Miss(mayHavePorts: !type.IsInSuperGen());
        block.Members.AddRange(shapes.MembersOf(type));
        foreach (var member in block.Members)
        {
            if (member.ListsBlocks)
                model.ItemsOf(block, member, member.Type!.Innermost().Depth - 1).ToList().ForEach(disjunctions.Enqueue);
            else if (member.Role is < Role.Shared or Role.Disjunction)
                model.ItemsOf(block, member).ToList().ForEach(Add);
        }
    }

    private void Add(Traced<Value?> item)
    {
        var (value, place, owner, member) = item;
        switch (value)
        {
            case GroupValue { NeedsAll: false, Parts.Count: 0 }:
                model.EmptyDisjunctions.Add((place, owner));
                break;
            case var _ when member.Role == Role.Disjunction:
                break;
            case Instance instance:
                AddBlock(instance, item);
                break;
            case StateValue state when Hold(state, "state", place):
                model.States.Add(new(state, place, owner, member));
                if (state.Traded is not null)
                    AddVariable(state.Traded, item);
                break;
            case VariableValue or BooleanValue when Hold(value, "variable", place):
                AddVariable(value, item);
                break;
            default:
                Miss(member);
                break;
        }
    }

    private void AddVariable(Value variable, Traced<Value?> item)
    {
        model.Variables.Add(new(variable, item.Place, item.Owner, item.Member));

        // Bounds that come in through a constructor are the mistake of the line that makes the block.
        if (variable is not VariableValue { HasWrittenBounds: false, Min: { } min, Max: { } max } || !(min > max))
            return;
        var location = (item.Owner.Parent is null ? item.Place : item.Owner.Place).Location;
        if (item.Owner.Line.FirstOrDefault(block => block.IsConditional) is { } unit)
            model.Warnings.Add(RuleCatalog.NoFeasibleSize.At(location, item.Place.Path, min, max, unit.Place.Path));
        else if (model.IsModel)
            model.Faults.Add(RuleCatalog.MinAboveMax.At(location, item.Place.Path, min, max));
    }

    private bool Hold(Value value, string noun, Place place)
    {
        if (holders.TryGetValue(value, out var first))
            Fault(RuleCatalog.HeldTwice, place, noun, first.Path);
        else
            holders[value] = place;
        return first is null;
    }

    private TracedBlock? AddBlock(Instance instance, Traced<Value?> item)
    {
        var (_, place, owner, member) = item;
        var (kind, attribute) = instance.Type.Kind() ?? (member.ListsBlocks ? Role.Disjunct : member.Role, null!);
        if (owner.Line.Any(outer => outer.Instance == instance))
        {
            Fault(RuleCatalog.ContainsItself, place);
        }
        else if (instance.Type.IsSame(model.Root.Instance.Type))
        {
            ReportEndlessNesting(item);
        }
        else if (!member.ListsBlocks && kind != member.Role)
        {
            var fix = kind == Role.Model ? null : kind.ToString();
            model.Faults.Add(RuleCatalog.KindMismatch.At(place.Location, fix, [], place.Path, member.Role, instance.Type.Name, kind));
        }
        else if (owner.Line.Count() < Deepest && Hold(instance, "block", place))
        {
            var isPermanent = kind is Role.Block or Role.Model || (member.Attribute.Setting("Permanent") ?? attribute?.Setting("Permanent") ?? false);
            model.Blocks.Add(blocks[instance] = new(instance, owner, place, member, kind, !isPermanent));
            return blocks[instance];
        }

        Miss(mayHavePorts: true);
        return null;
    }

    /// <summary>
    /// The root stands for every object of its class, so if it holds another, they all do. Each class on such a circle
    /// finds it, and the one whose member comes first in the source reports it.
    /// </summary>
    private void ReportEndlessNesting(Traced<Value?> item)
    {
        List<Place> circle = [item.Place, .. item.Owner.Line.Where(block => block.Parent is not null).Select(block => block.Place)];
        var first = circle.OrderBy(place => place.Location.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(place => place.Location.SourceSpan.Start).First();
        if (first.Location == circle[^1].Location)
            Fault(RuleCatalog.ContainsItself, circle[^1]);
    }

    private void AddDisjunction(Traced<Value?> list)
    {
        var disjunction = new TracedDisjunction(list.Place, list.Owner, list.Member.Attribute.Setting("Exclusive") ?? true);
        model.Disjunctions.Add(disjunction);
        foreach (var item in TracedModel.Open(list, depth: 1))
        {
            if (item.Value is not Instance instance)
                Miss(list.Member);
            else if ((blocks.TryGetValue(instance, out var known) ? known : AddBlock(instance, item)) is { } block && List(block, disjunction))
                continue;
            disjunction.IsComplete = false;
        }

        if (disjunction is { IsComplete: true, Alternatives: [] })
            model.EmptyDisjunctions.Add((list.Place, list.Owner));
    }

    private bool List(TracedBlock block, TracedDisjunction disjunction)
    {
        if (block.Parent is null)
            return false;
        if (!block.IsConditional)
            Fault(RuleCatalog.PermanentAlternative, disjunction.Place, block.Place.Path);
        else if (ReferenceEquals(block.ListedIn, disjunction))
            Fault(RuleCatalog.ListedTwice, disjunction.Place, block.Place.Path);
        else if (block.ListedIn is not null)
            Fault(RuleCatalog.InTwoDisjunctions, disjunction.Place, block.Place.Path, block.ListedIn.Place.Path);
        block.ListedIn = disjunction;
        disjunction.Alternatives.Add(block);
        return true;
    }

    private void Fault(Rule rule, Place place, params object[] more) => model.Faults.Add(rule.At(place.Location, [place.Path, .. more]));

    private void Miss(MarkedMember member) => Miss(model.HasAllPorts && MayHavePorts(member, Deepest));

    private void Miss(bool mayHavePorts) => (model.IsComplete, model.HasAllPorts) = (false, model.HasAllPorts && !mayHavePorts);

    /// <summary>Judges by types alone, so that equipment that comes from data does not hide the flowsheet around it.</summary>
    private bool MayHavePorts(MarkedMember member, int depth) =>
        member.Role is Role.Inlet or Role.Outlet
        || ((member.Role.HoldsBlocks() || member.ListsBlocks)
            && (member.Type!.Innermost().Item is not INamedTypeSymbol type || depth == 0 || MayHavePorts(type, depth - 1)));

    private bool MayHavePorts(INamedTypeSymbol type, int depth) => !(type.IsInSuperGen() && !type.IsAbstract)
        && (!shapes.IsWhole(type) || source.Uses.HasSubclasses(type) || shapes.MembersOf(type).Any(member => MayHavePorts(member, depth)));
}
