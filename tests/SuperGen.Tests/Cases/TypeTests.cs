using static SuperGen.Tests.Cases.EveryWay;

namespace SuperGen.Tests.Cases;

/// <summary>The language's types, one by one; <see cref="LogicCases"/> has the propositions. The answers are worked out by hand.</summary>
public partial class TypeTests
{
    // With X = 2 and Y = 3: 6 + 1.5 - 2 + 1 + (2 + 3) + (2 + 6).
    [Fact]
    public void Expressions_add_scale_divide_negate_and_sum()
    {
        var model = new Arithmetic();
        Optimum(19.5, model, best => Near(-0.5, best[(model.X - model.Y) / 2]));
    }

    [Model]
    sealed partial class Arithmetic : Model
    {
        [Variable] public Var X { get; } = new(2, 2);
        [Variable] public Var Y { get; } = new(3, 3);

        [Minimize] Expr Objective => X * 3 + Y / 2 + -X + 1 + new[] { X, Y }.Sum() + new[] { (1, X), (2, Y) }.Sum(term => term.Item1 * term.Item2);
    }

    [Fact]
    public void A_variable_less_itself_cancels_and_so_needs_no_bound() => Optimum(3, new Cancelling());

    [Model]
    sealed partial class Cancelling : Model
    {
        [Variable] Var Free { get; } = new(min: double.NegativeInfinity);
        [Variable] Var X { get; } = new(0, 10);

        [Minimize] Expr Objective => X + Free - Free;
        [Disjunction] Constraint Choice => X + Free - Free >= 3 || X - X >= 1;
    }

    // If -= changed the sum in place, the first row would be X <= 10 and the optimum 4 + 2 * 20.
    [Fact]
    public void Subtracting_from_an_expression_leaves_its_other_users_alone() => Optimum(20, new Aliasing());

    [Model]
    sealed partial class Aliasing : Model
    {
        [Variable] Var X { get; } = new(0, 20);
        [Variable] Var Y { get; } = new(0, 20);

        [Maximize] Expr Objective => X + 2 * Y;

        [Constraint]
        IEnumerable<Constraint> Limits()
        {
            var a = X + Y;
            var both = a;
            a -= Y;
            yield return both <= 10;
            yield return a <= 4;
        }
    }

    [Fact]
    public void Variables_start_at_0_may_be_negative_or_free_and_may_be_whole() => Optimum(0 - 7.5 - 12 - 2, new Ranges());

    [Model]
    sealed partial class Ranges : Model
    {
        [Variable] Var Plain { get; } = new();
        [Variable] Var Negative { get; } = new(-7.5, -1);
        [Variable] Var Free { get; } = new(double.NegativeInfinity, double.PositiveInfinity);
        [Variable] Var Whole { get; } = Var.Integer(-2.5, 4);

        [Minimize] Expr Objective => Plain + Negative + Free + Whole;
        [Constraint] Constraint Floor => Free >= -12;
    }

    // The cheap line carries at most 7, and the dear one at least 5 once it runs: 10 is best split 5 and 5.
    [Theory, InlineData(6, 6, 6), InlineData(10, 5 + 15, 5)]
    public void Flows_keep_to_their_bounds_and_states_balance(double demand, double expected, double cheap)
    {
        var lines = new Lines(demand);
        Optimum(expected + 2 * demand, lines, best =>
        {
            Near(cheap, best[lines.Cheap.Out]);
            Near(demand, best[lines.Source.Supply]);
            Near(demand, best[lines.Sink.Delivery]);
            Near(0, best[lines.Source.Delivery + lines.Sink.Supply + lines.Middle.Supply + lines.Middle.Delivery]);
        });
    }

    [Fact]
    public void A_demand_beyond_the_feeds_max_is_infeasible_and_has_no_values()
    {
        var lines = new Lines(demand: 13);
        Check(options =>
        {
            var result = lines.Solve(options);
            Assert.Equal(SolveStatus.Infeasible, result.Status);
            Assert.All(
                new Func<object>[] { () => result.Objective, () => result[lines.Cheap.In], () => result[lines.Cheap] },
                read => Assert.Contains("infeasible", Assert.Throws<InvalidOperationException>(read).Message, StringComparison.OrdinalIgnoreCase));
        });
    }

    [Model]
    sealed partial class Lines(double demand) : Model
    {
        [State] public State Source { get; } = State.Feed(price: 2, max: 12);
        [State] public State Middle { get; } = new();
        [State] public State Sink { get; } = State.Product(min: demand);

        [Task] public Transfer Cheap => field ??= new(Source, Middle, unitCost: 1, max: 7);
        [Task] public Transfer Dear => field ??= new(Source, Middle, unitCost: 3, min: 5);
        [Task] public Transfer Last => field ??= new(Middle, Sink);
    }

    // The windows are [1, 2], [5, 6] and [8, 9], and the floor of 3 rules the first out.
    [Fact]
    public void Constraints_are_joined_by_All_and_Any_where_their_count_comes_from_data() => Optimum(5, new Windows([(1, 2), (5, 6), (8, 9)], [2, 3]));

    [Fact]
    public void All_of_no_constraints_holds() => Optimum(1, new Windows([(1, 2), (5, 6)], []));

    [Model]
    sealed partial class Windows((double From, double To)[] windows, double[] floors) : Model
    {
        [Variable] Var X { get; } = new(0, 10);

        [Minimize] Expr Objective => X;
        [Constraint] Constraint Open => Constraint.Any(windows.Select(w => X >= w.From && X <= w.To)) && Constraint.All(floors.Select(floor => X >= floor));
    }

    [Fact]
    public void A_bool_converts_to_neither_a_constraint_nor_a_proposition() => Assert.DoesNotContain(
        typeof(Constraint).GetMethods().Concat(typeof(Proposition).GetMethods()),
        method => method.GetParameters().Any(parameter => parameter.ParameterType == typeof(bool)));

    // The line pays 2 and 1 for each of 4 units, and its pump 3. The model adds 4 for its feed and earns 40.
    [Fact]
    public void TotalCost_includes_children_and_can_be_constrained()
    {
        var free = new Budgeted(budget: 100);
        Optimum(9 + 4 - 40, free, best =>
        {
            Near(9, best[free.Line.TotalCost]);
            Near(3, best[free.Line.Pump.TotalCost]);
            Near(-27, best[free.TotalCost]);
        });
        Optimum(7 + 2 - 20, new Budgeted(budget: 7));
        Optimum(0, new Budgeted(budget: 4));
    }

    [Model]
    sealed partial class Budgeted(double budget) : Model
    {
        [State] State From { get; } = State.Feed(price: 1, max: 4);
        [State] State To { get; } = State.Product(price: 10);
        [Task] public PumpedLine Line => field ??= new(From, To);

        [Constraint] Constraint Budget => Line.TotalCost <= budget;
    }

    [Task]
    sealed partial class PumpedLine(State from, State to) : Block
    {
        [Task(Permanent = true)] public Transfer Pipe { get; } = new(from, to, fixedCost: 2, unitCost: 1);
        [Block] public Charge Pump { get; } = new(3);
    }

    [Block]
    sealed partial class Charge(double price) : Block
    {
        [Cost] Expr Cost => price;
    }

    [Fact]
    public void The_options_default_to_the_hull_on_SCIP_with_a_proven_optimum() =>
        Assert.Equal(new SolveOptions { Reformulation = Reformulation.Hull, Solver = Solver.Scip, Gap = 1e-6, TimeLimit = null, Objective = null }, new());

    [Fact]
    public void A_solve_that_is_cancelled_before_it_starts_is_stopped_with_no_design() => Check(options =>
    {
        var result = new Lines(demand: 10).Build(options).Solve(cancellationToken: new CancellationToken(canceled: true));
        Assert.Equal((SolveStatus.Stopped, false), (result.Status, result.HasDesign));
    });

    // The hull of the two squares is cut off at X + Y = 12. Big-M lets the middle of the box through as well.
    [Fact]
    public void The_hull_of_one_disjunction_relaxes_to_the_optimum_and_big_M_does_not()
    {
        Optimum(12, new Squares(), best => Near(12, best.Bound));
        Near(12, new Squares().Build().SolveRelaxation().Objective);
        Assert.InRange(new Squares().Build(new() { Reformulation = Reformulation.BigM }).SolveRelaxation().Objective, 12.5, 20);
    }

    [Model]
    sealed partial class Squares : Model
    {
        [Variable] Var X { get; } = new(0, 10);
        [Variable] Var Y { get; } = new(0, 10);

        [Maximize] Expr Objective => X + Y;
        [Disjunction] Constraint Corner => X + Y <= 12 && X >= 8 || X + Y <= 12 && Y >= 8;
    }

    [Fact]
    public void A_Milp_counts_its_rows_columns_binaries_and_nonzeros()
    {
        var milp = new Counted().Build(new() { Reduce = false });
        Assert.Equal((2, 3, 1, 5), (milp.Rows, milp.Columns, milp.Binaries, milp.Nonzeros));
        Assert.Empty(milp.Warnings);
    }

    [Model]
    sealed partial class Counted : Model
    {
        [Variable] Var X { get; } = new(0, 10);
        [Variable] Var Y { get; } = new(0, 10);
        [Variable] BoolVar Extra { get; } = new();

        [Maximize] Expr Objective => X + Y - Extra.Binary;
        [Constraint] Constraint[] Limits => [X + 2 * Y <= 12 + 3 * Extra.Binary, X - Y <= 5];
    }

    [Fact]
    public void A_ModelException_carries_the_id_and_the_members_path() => Refused("SG0503", "Line.Cost", new Priced(double.NaN));

    [Model]
    sealed partial class Priced(double price) : Model
    {
        [Block] Charge Line { get; } = new(price);
    }
}
