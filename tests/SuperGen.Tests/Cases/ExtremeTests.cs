using SuperGen.Tests.Models;
using static SuperGen.Expr;

namespace SuperGen.Tests.Cases;

/// <summary>Abs, Min and Max.</summary>
public partial class ExtremeTests
{
    private const int Reach = 3;

    [Fact]
    public void The_easy_direction_needs_no_binary_and_no_bound()
    {
        var model = new Sketch();
        var (x, y) = (model.Var("x", min: double.NegativeInfinity), model.Var("y"));
        model.Rows.Add(Min(x, y) >= 2 && Max(x, Abs(y - 9)) <= 6);
        model.Objective = Abs(x - 7) + 0.5 * Max(y, x - 5);

        Assert.Equal(0, model.Build(new() { Reduce = false }).Binaries);
        EveryWay.Optimum(1 + 0.5 * 3, model);
    }

    [Fact]
    public void The_other_direction_is_a_disjunction_and_no_design_choice()
    {
        var model = new Sketch();
        var x = model.Var("x", min: -4, max: 9);
        model.Rows.Add(Abs(x - 1) >= 3);
        model.Objective = Abs(x);

        EveryWay.Optimum(2, model);
        Assert.Single(model.Build().Rank());
    }

    [Fact]
    public void An_explanation_names_the_member_that_uses_it()
    {
        var model = new Sketch();
        var x = model.Var("x", min: -1, max: 9);
        model.Rows.AddRange(Abs(x - 1) >= 3, x <= 20, x <= 3);

        var causes = model.Build().Explain().Causes;
        Assert.Equal(["X[x]", "Rows[0]", "Rows[2]"], causes.Select(cause => cause.Path));
        Assert.Equal("Rows[0].Abs1 >= 3", causes[1].Description);
    }

    [Fact]
    public void A_missing_bound_is_named_by_the_users_variable()
    {
        var model = new Sketch();
        model.Rows.Add(Abs(model.Var("x", min: -9) - 1) >= 3);

        EveryWay.Refused("SG0401", "X[x]", model);
    }

    [Fact]
    public void In_a_conditional_block_it_counts_only_while_the_block_is_on()
    {
        var site = new Site();

        // Aiming at 2 with 5 needed costs 1 + 3; aiming at 6 costs 3 + 0.
        EveryWay.Optimum(3, site, best => Assert.Equal(0, best[site.Modes[0].TotalCost]));
    }

    [Fact]
    public void A_total_cost_is_exact_where_nothing_presses_on_it_and_where_it_is_pushed_up() => EveryWay.Check(options =>
    {
        var site = new Site();
        var fastest = site.Solve(options with { Objective = -site.Speed, Subject = site.TotalCost <= 100 && site.Modes[1].Binary == 1 });
        EveryWay.Near(3 + 2, fastest[site.TotalCost]);
        EveryWay.Near(-(1 + 6), site.Solve(options with { Objective = -site.TotalCost }).Objective);
    });

    [Fact]
    public void Random_nests_agree_with_enumeration()
    {
        for (var seed = 0; seed < 120; seed++)
        {
            var (random, model) = (new Random(seed), new Sketch());
            var (x, y) = (model.Integer("x", -Reach, Reach), model.Integer("y", -Reach, Reach));
            var (cost, first, second) = (Nest(random, x, y, 3), Nest(random, x, y, 2), Nest(random, x, y, 2));
            var isEither = random.Next(2) == 0;
            model.Objective = cost.Expr;
            model.Rows.Add(isEither ? first.Expr <= -1 || second.Expr == 1 : first.Expr >= 1);

            var range = Enumerable.Range(-Reach, 2 * Reach + 1);
            var costs = from a in range
                        from b in range
                        where isEither ? first.At(a, b) <= -1 || second.At(a, b) == 1 : first.At(a, b) >= 1
                        select (double?)cost.At(a, b);
            var best = model.Solve(new() { Reformulation = seed % 3 == 0 ? Reformulation.BigM : Reformulation.Hull, Reduce = seed % 4 > 0 });
            var expected = costs.Min() is { } least ? (SolveStatus.Optimal, least) : (SolveStatus.Infeasible, 0);
            Assert.Equal((seed, expected), (seed, (best.Status, best.HasDesign ? Math.Round(best.Objective, 5) : 0)));
        }
    }

    private static (Expr Expr, Func<int, int, int> At) Nest(Random random, Var x, Var y, int depth)
    {
        var (p, q, r) = (random.Next(-2, 3), random.Next(-2, 3), random.Next(-2, 3));
        if (depth == 0)
            return (p * x + q * y + r, (a, b) => p * a + q * b + r);
        var (left, right) = (Nest(random, x, y, depth - 1), Nest(random, x, y, random.Next(depth)));
        return random.Next(4) switch
        {
            0 => (p * Abs(left.Expr) + r, (a, b) => p * Math.Abs(left.At(a, b)) + r),
            1 => (Min(left.Expr, right.Expr), (a, b) => Math.Min(left.At(a, b), right.At(a, b))),
            2 => (Max(left.Expr, right.Expr, r), (a, b) => Math.Max(Math.Max(left.At(a, b), right.At(a, b)), r)),
            _ => (left.Expr - right.Expr, (a, b) => left.At(a, b) - right.At(a, b)),
        };
    }

    [Model]
    private sealed partial class Site : Model
    {
        [Variable] public Var Speed { get; } = new(min: 5, max: 8);

        [Disjunction] public Mode[] Modes => field ??= [new(Speed, aim: 2, price: 1), new(Speed, aim: 6, price: 3)];
    }

    [Equipment]
    private sealed partial class Mode(Var speed, double aim, double price) : Block
    {
        [Cost] private Expr Cost => price + Abs(speed - aim);
    }
}
