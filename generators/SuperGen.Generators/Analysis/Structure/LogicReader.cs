using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Analysis.Tracing;
using SuperGen.Generators.Reading;
using SuperGen.Rules;

namespace SuperGen.Generators.Analysis.Structure;

/// <summary>
/// Turns a trace into a problem for the shared checks. What is not known becomes a free decision or is left out, and
/// neither can make a clash where the real model has none.
/// </summary>
internal sealed class LogicReader(TracedModel model)
{
    private readonly LogicProblem<Place> problem = new();
    private readonly Dictionary<Value, int> literals = [];
    private readonly Dictionary<TracedBlock, int> scopes = [];
    private readonly Dictionary<Value, TracedBlock> blocks = model.Blocks.ToDictionary(Value (block) => block.Instance);

    public LogicProblem<Place> Read(bool withConnections)
    {
        AddDecisions();
        AddSharedUnits();
        if (withConnections && model.Root.Instance.Type.Kind()?.Attribute.Setting("Connected") == true)
            AddConnections();
        foreach (var (proposition, place, owner, member) in model.ItemsOf(Role.Logic).Where(item => item.Value is not null))
        {
            var kind = member.Attribute.Setting("RulesOut") == true ? ClauseKind.RulesOut : ClauseKind.Logic;
            problem.Require(kind, place, scopes[owner], 1, 1, [LiteralOf(proposition)]);
        }

        foreach (var (place, owner) in model.EmptyDisjunctions)
            problem.Require(ClauseKind.EmptyDisjunction, place, scopes[owner], 1, 1, []);
        foreach (var disjunction in model.Disjunctions.Where(disjunction => disjunction.Alternatives.Count > 0))
        {
            var (least, most) = (disjunction.IsComplete ? 1 : 0, disjunction.IsExclusive ? 1 : int.MaxValue);
            problem.Require(ClauseKind.Disjunction, disjunction.Place, scopes[disjunction.Owner], least, most, LiteralsOf(disjunction.Alternatives));
        }

        return problem;
    }

    private void AddDecisions()
    {
        scopes[model.Root] = literals[model.Root.Instance] = Circuit.True;
        foreach (var block in model.Blocks.Skip(1))
        {
            var around = scopes[block] = scopes[block.Parent!];
            if (!block.IsConditional)
                continue;
            scopes[block] = literals[block.Instance] = problem.NewDecision(around);
            problem.Choices.Add(new(block.Place, scopes[block], around));
        }

        foreach (var boolean in model.Variables.Where(variable => variable.Value is BooleanValue))
            literals[boolean.Value] = problem.NewDecision(scopes[boolean.Owner]);
    }

    private void AddSharedUnits()
    {
        var uses = model.ItemsOf(Role.Shared).Where(use => use.Value is Constant);
        foreach (var unit in uses.GroupBy(use => (((Constant)use.Value!).Content, ((Constant)use.Value).Type?.ToDisplayString().TrimEnd('?'))))
        {
            var name = ((Constant)unit.First().Value!).Text;
            problem.Require(ClauseKind.SharedUnit, unit.First().Place with { Path = $"Shared[{name}]" }, Circuit.True, 0, 1, LiteralsOf(unit.Select(use => use.Owner).Distinct()));
        }
    }

    private void AddConnections()
    {
        var portsOfState = model.Ports.ToLookup(port => ((VariableValue)port.Value).State);
        foreach (var (state, _, holder, _) in model.States)
        {
            foreach (var (_, place, owner, member) in portsOfState[state].Where(port => port.Member.Attribute.Setting("Optional") != true))
            {
                var partners = portsOfState[state].Where(other => other.Member.Role != member.Role).Select(other => other.Owner).ToList();
                if (member.Role == Role.Inlet ? state.IsFeed : state.IsProduct)
                {
                    if (scopes[holder] == Circuit.True)
                        continue;
                    partners.Add(holder);
                }

                problem.Require(ClauseKind.Port, place, scopes[owner], 1, int.MaxValue, LiteralsOf(partners));
            }
        }
    }

    private int[] LiteralsOf(IEnumerable<TracedBlock> users) => [.. users.Select(block => LiteralOf(block.Instance))];

    private int LiteralOf(Value? proposition)
    {
        if (proposition is null)
            return problem.NewLiteral();
        if (literals.TryGetValue(proposition, out var known))
            return known;
        return literals[proposition] = proposition switch
        {
            CountValue count => problem.Between(count.Least, count.Most, [.. count.Parts.Select(LiteralOf)]),
            _ when blocks.TryGetValue(proposition, out var permanent) => problem.NewPermanent(permanent.Place, scopes[permanent]),
            _ => problem.NewLiteral(),
        };
    }
}
