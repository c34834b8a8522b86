namespace SuperGen.Tests.RandomPrograms;

/// <summary>A <see cref="ProgramSpec"/> in the language.</summary>
[Model]
internal sealed partial class SpecModel : Model
{
    private readonly double[] units;
    private readonly bool mixesRows;

    /// <summary>Its continuous variables are <paramref name="unit"/> times those of the spec, which changes no optimum.</summary>
    public SpecModel(ProgramSpec spec, double unit = 1)
        : this(spec, () => unit)
    {
    }

    /// <summary>Each variable and each row has a unit of its own.</summary>
    public SpecModel(ProgramSpec spec, Random random)
        : this(spec, () => Math.Pow(10, random.Next(-9, 10))) => mixesRows = true;

    private SpecModel(ProgramSpec spec, Func<double> nextUnit)
    {
        (Spec, units) = (spec, [.. spec.Variables.Select(v => v.IsInteger ? 1 : nextUnit())]);
        AllVariables = [.. spec.Variables.Zip(units, (v, unit) => v.IsInteger ? Var.Integer(v.Min, v.Max) : new Var(unit * v.Min, unit * v.Max))];
        AllBlocks = [new SpecPart(this, 0), .. spec.Blocks.Skip(1).Select((_, index) => new SpecChoice(this, index + 1))];
    }

    public ProgramSpec Spec { get; }

    public Var[] AllVariables { get; }

    public Block[] AllBlocks { get; }

    [Block] public SpecPart Root => (SpecPart)AllBlocks[0];

    public Expr ExprOf(LinearSpec linear) =>
        linear.Terms.Sum(term => term.Coefficient * (term.Index < 0 ? AllBlocks[-1 - term.Index].Binary : AllVariables[term.Index] / units[term.Index])) + linear.Constant;

    public Constraint ConstraintOf(ConstraintSpec constraint) => constraint switch
    {
        RowSpec { Sense: < 0 } row => InOwnUnit(row) <= 0,
        RowSpec { Sense: > 0 } row => InOwnUnit(row) >= 0,
        RowSpec row => InOwnUnit(row) == 0,
        GroupSpec { All: true } group => Constraint.All(group.Parts.Select(ConstraintOf)),
        GroupSpec group => Constraint.Any(group.Parts.Select(ConstraintOf)),
        _ => PropositionOf(((ImpliesSpec)constraint).Condition).Implies(ConstraintOf(((ImpliesSpec)constraint).Consequence)),
    };

    public Proposition PropositionOf(LogicSpec logic) => (logic.Operator, Array.ConvertAll(logic.Parts, PropositionOf)) switch
    {
        (LogicOperator.Block, _) => AllBlocks[logic.Number],
        (LogicOperator.Not, var parts) => !parts[0],
        (LogicOperator.And, var parts) => parts.Aggregate((left, right) => left && right),
        (LogicOperator.Or, var parts) => Logic.Any(parts),
        (LogicOperator.Xor, var parts) => parts[0] ^ parts[1],
        (LogicOperator.Iff, var parts) => parts[0].Iff(parts[1]),
        (LogicOperator.Exactly, var parts) => Logic.Exactly(logic.Number, parts),
        (LogicOperator.AtMost, var parts) => Logic.AtMost(logic.Number, parts),
        (_, var parts) => Logic.AtLeast(logic.Number, parts),
    };

    private Expr InOwnUnit(RowSpec row) =>
        mixesRows ? Math.Pow(10, (int)Math.Abs(7 * row.Linear.Constant) % 13 - 9) * ExprOf(row.Linear) : ExprOf(row.Linear);
}

[Block]
internal partial class SpecPart(SpecModel model, int index) : Block
{
    private BlockSpec Spec => model.Spec.Blocks[index];

    [Variable] private IEnumerable<Var> X => model.AllVariables.Where((_, variable) => model.Spec.Variables[variable].Owner == index);

    [Disjunct] private IEnumerable<SpecChoice> Children => model.AllBlocks.Where((_, child) => model.Spec.Blocks[child].Parent == index).Cast<SpecChoice>();

    [Disjunction] private IEnumerable<Block[]> ExactlyOne => Spec.ExactlyOne.Select(BlocksAt);

    [Disjunction(Exclusive = false)] private IEnumerable<Block[]> AtLeastOne => Spec.AtLeastOne.Select(BlocksAt);

    [Constraint] private IEnumerable<Constraint> Rows => Spec.Constraints.Select(model.ConstraintOf);

    [Logic] private IEnumerable<Proposition> Clauses => Spec.Logic.Select(model.PropositionOf);

    [Cost] private IEnumerable<Expr> Costs => Spec.Costs.Select(model.ExprOf);

    private Block[] BlocksAt(int[] indexes) => Array.ConvertAll(indexes, block => model.AllBlocks[block]);
}

[Disjunct]
internal sealed partial class SpecChoice(SpecModel model, int index) : SpecPart(model, index);
