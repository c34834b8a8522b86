using SuperGen.Rules;

namespace SuperGen.Collecting;

internal static partial class ModelRules
{
    /// <summary>Turns a program's logic into a problem for the shared checks, with only the scopes that it touches.</summary>
    private sealed class LogicReader(DisjunctiveProgram program)
    {
        private readonly ModelTree tree = program.Tree;
        private readonly LogicProblem<int> problem = new();
        private readonly Dictionary<Proposition, int> known = new(ReferenceEqualityComparer.Instance);
        private readonly Stack<(Formula Formula, bool PartsAreKnown)> open = new();

        // By variable; 0 until the logic touches it.
        private readonly int[] literals = new int[program.Variables.Count];
        private readonly List<int> touched = [];

        public LogicProblem<int> Read()
        {
            var empty = program.EmptyDisjunctions.ToHashSet();
            foreach (var (proposition, scope, origin) in program.Logic)
            {
                var (least, most, parts) = proposition is Formula formula ? CountOf(formula) : (1, 1, [proposition]);
                if (parts.Length > 0 || !empty.Contains(origin))
                    problem.Require(KindOf(origin), origin, OfScope(scope), least, most, LiteralsOf(parts));
            }

            foreach (var origin in program.EmptyDisjunctions)
                problem.Require(ClauseKind.EmptyDisjunction, origin, OfScope(tree.ScopeOf(origin)), 1, 1, []);
            AddStructure();
            return problem;
        }

        /// <summary>Ties what was touched to the scopes around it and to its rivals, which touches those in turn.</summary>
        private void AddStructure()
        {
            var added = new bool[program.Disjunctions.Count];
            for (var next = 0; next < touched.Count; next++)
            {
                ref var variable = ref program.Variables[touched[next]];
                var literal = literals[touched[next]];
                var scope = program.Scopes[variable.Home];
                var around = OfScope(variable.IsSwitch ? scope.Parent : variable.Home);
                problem.Imply(literal, around);
                if (variable.Kind == VariableKind.Block)
                    problem.Choices.Add(new(variable.Origin, literal, around));
                if (!variable.IsSwitch || added[scope.Disjunction] || program.Disjunctions[scope.Disjunction] is not { IsOptional: false } disjunction)
                    continue;

                added[scope.Disjunction] = true;
                var alternatives = new List<int>();
                for (var rival = disjunction.FirstAlternative; rival >= 0; rival = program.Scopes[rival].NextAlternative)
                    alternatives.Add(OfScope(rival));
                problem.Require(ClauseKind.Disjunction, disjunction.Origin, around, 1, 1, [.. alternatives]);
            }
        }

        private ClauseKind KindOf(int origin) => tree.Origins[origin].Member.Role switch
        {
            MemberRole.Disjunction => ClauseKind.Disjunction,
            MemberRole.Inlet or MemberRole.Outlet => ClauseKind.Port,
            MemberRole.State => ClauseKind.Mixture,
            MemberRole.Shared => ClauseKind.SharedUnit,
            _ => tree.Origins[origin].Member.RulesOut ? ClauseKind.RulesOut : ClauseKind.Logic,
        };

        private int[] LiteralsOf(Proposition[] parts)
        {
            var result = new int[parts.Length];
            for (var i = 0; i < parts.Length; i++)
            {
                result[i] = parts[i] switch
                {
                    Block block => OfBlock(block),
                    Formula formula => OfFormula(formula),
                    Truth truth => truth.Value ? Circuit.True : Circuit.False,
                    var decision => program.BinaryOf(decision) is { } binary ? OfVariable(binary) : problem.NewLiteral(),
                };
            }

            return result;
        }

        // Parts are done before their formula, on a stack of our own: logic can be 100,000 deep, and can share parts.
        private int OfFormula(Formula root)
        {
            if (known.TryGetValue(root, out var literal))
                return literal;
            open.Push((root, false));
            while (open.TryPop(out var next))
            {
                if (next.PartsAreKnown)
                {
                    var (least, most, parts) = CountOf(next.Formula);
                    known[next.Formula] = problem.Between(least, most, LiteralsOf(parts));
                }
                else if (!known.ContainsKey(next.Formula))
                {
                    open.Push((next.Formula, true));
                    for (var i = next.Formula.Parts.Length - 1; i >= 0; i--)
                    {
                        if (next.Formula.Parts[i] is Formula part)
                            open.Push((part, false));
                    }
                }
            }

            return known[root];
        }

        private int OfBlock(Block block)
        {
            var index = tree.IndexOf(block);
            if (index <= 0)
                return index == 0 ? Circuit.True : problem.NewLiteral();
            ref var entry = ref tree.Blocks[index];
            if (entry.IsConditional)
                return OfScope(entry.Scope);
            return known.TryGetValue(block, out var literal) ? literal : known[block] = problem.NewPermanent(entry.Origin, OfScope(entry.Scope));
        }

        private int OfScope(int scope) => scope == 0 ? Circuit.True : OfVariable(program.Scopes[scope].Binary);

        private int OfVariable(int variable)
        {
            if (literals[variable] == 0)
            {
                literals[variable] = problem.NewLiteral();
                touched.Add(variable);
            }

            return literals[variable];
        }

        private static (int Least, int Most, Proposition[] Parts) CountOf(Formula formula) => formula switch
        {
            Cardinality count => (count.Least, count.Most, formula.Parts),
            Junction junction => (junction.NeedsAll ? formula.Parts.Length : 1, formula.Parts.Length, formula.Parts),
            Negation => (0, 0, formula.Parts),
            _ => (1, 1, formula.Parts),
        };
    }
}
