using SuperGen.Tests.Models;

namespace SuperGen.Tests.Building;

public partial class LargeInputTests
{
    private const int Many = 100_000;

    [Fact]
    public void A_sum_built_term_by_term_does_not_overflow_the_stack()
    {
        var model = new Sketch();
        var x = Enumerable.Range(0, Many).Select(i => model.Var($"x{i}", max: 1)).ToArray();
        Expr left = 0, right = 0;
        foreach (var variable in x)
            (left, right) = (left + variable, variable + right);
        model.Rows.Add(left + right <= 10);
        var milp = model.Build();
        Assert.Equal((1, Many), (milp.Rows, milp.Nonzeros));
    }

    [Fact]
    public void An_expression_that_reuses_itself_is_not_walked_exponentially()
    {
        var model = new Sketch();
        Expr savings = model.Var("deposit", min: 1);
        for (var year = 0; year < 200; year++)
            savings += 0.05 * savings;
        model.Objective = savings;
        Assert.Equal(Math.Pow(1.05, 200), model.Solve().Objective, 1e-6);
    }

    [Fact]
    public void A_long_chain_of_ands_does_not_overflow_the_stack()
    {
        var model = new Sketch();
        var x = model.Var("x");
        var all = x >= 0;
        for (var i = 1; i <= Many; i++)
            all = all && x >= i;
        model.Rows.Add(all);
        model.Objective = x;
        Assert.Equal(Many, model.Solve().Objective);
    }

    [Fact]
    public void A_long_chain_of_ors_is_one_clause()
    {
        var model = new Sketch();
        var any = Logic.False;
        for (var i = 0; i < Many; i++)
            any = any || model.Bool($"b{i}");
        model.Clauses.Add(any);
        var milp = model.Build();
        Assert.Equal((1, Many), (milp.Rows, milp.Nonzeros));
    }

    [Fact]
    public void Logic_that_reuses_its_parts_grows_linearly()
    {
        var model = new Sketch();
        Proposition parity = model.Bool("first");
        for (var i = 0; i < 2_000; i++)
        {
            var next = model.Bool($"b{i}");
            parity = (parity && !next) || (!parity && next);
        }

        model.Clauses.Add(parity);
        Assert.InRange(model.Build().Nonzeros, 2_000, 40 * 2_000);
    }

    [Fact]
    public void Bounds_are_carried_along_a_long_chain_of_tasks()
    {
        var solution = new Chain(2_000).Solve();
        Assert.Equal(2_000 * 0.5 - 10 * 5_000, solution.Objective, 1e-6);
    }

    [Fact]
    public void Bounds_that_propagation_blows_up_are_found_by_LP()
    {
        // Each of 14 stages has 24 routes, so sums of bounds pass 1e15. The cheapest route of each stage costs 1.
        var solution = new Stages(count: 14, routes: 24).Solve();
        Assert.Equal((SolveStatus.Optimal, 14 - 10 * 100), (solution.Status, Math.Round(solution.Objective, 6)));
    }

    [Fact]
    public void Blocks_nest_hundreds_deep() => Assert.Equal(-200, new Tower(200).Solve().Objective, 1e-6);

    [Fact]
    public void Nesting_past_the_limit_is_refused()
    {
        var error = Assert.Throws<ModelException>(() => new Tower(int.MaxValue).Build());
        Assert.Equal("SG0504", error.Id);
        Assert.Contains("1,000 nested blocks", error.Message);
    }

    [Fact]
    public void A_model_with_too_many_nonzeros_is_refused()
    {
        var error = Assert.Throws<ModelException>(() => new Endless().Build());
        Assert.Equal("SG0504", error.Id);
        Assert.Contains("20,000,000 nonzeros", error.Message);
    }

    [Model]
    private sealed partial class Chain : Model
    {
        public Chain(int length)
        {
            States = [State.Feed(max: 10), .. Enumerable.Range(1, length - 1).Select(_ => new State()), State.Product(price: 5_000)];
            Steps = [.. Enumerable.Range(0, length).Reverse().Select(i => new Process(States[i], States[i + 1], yield: 1, fixedCost: 0.5, unitCost: 0))];
        }

        [State] private State[] States { get; }

        [Task] private Process[] Steps { get; }
    }

    [Model(Connected = true)]
    private sealed partial class Stages : Model
    {
        public Stages(int count, int routes)
        {
            States = [State.Feed(max: 10), .. Enumerable.Range(1, count - 1).Select(_ => new State()), State.Product(price: 100)];
            Routes = [.. Enumerable.Range(0, count * routes).Select(i => new Process(States[i / routes], States[i / routes + 1], yield: 1, fixedCost: 1 + i % routes, unitCost: 0))];
        }

        [State] private State[] States { get; }

        [Task] private Process[] Routes { get; }
    }

    [Model]
    private sealed partial class Tower(int floors) : Model
    {
        [Variable] private Var Height { get; } = new(max: 1_000);

        [Task] private Floor Ground => field ??= new(Height, 1, floors);

        [Cost] private Expr Price => Height;
    }

    [Task]
    private sealed partial class Floor(Var height, int number, int floors) : Block
    {
        [Task] private Floor[] Above => field ??= number < floors ? [new(height, number + 1, floors)] : [];

        [Constraint] private Constraint Fits => height >= number;

        [Cost] private Expr Rent => -2 * Binary;
    }

    [Model]
    private sealed partial class Endless : Model
    {
        [Variable] private Var[] X { get; } = [.. Enumerable.Range(0, 1_000).Select(_ => new Var())];

        [Constraint]
        private IEnumerable<Constraint> Rows()
        {
            for (var i = 0; ; i++)
                yield return X.Sum() <= i;
        }
    }
}
