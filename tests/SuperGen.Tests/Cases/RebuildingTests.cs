using System.Globalization;
using static SuperGen.Tests.Cases.EveryWay;

namespace SuperGen.Tests.Cases;

/// <summary>The names in a MILP, and what stays the same when a model is built again.</summary>
public partial class RebuildingTests
{
    [Fact]
    public void Names_are_member_paths_with_a_blocks_name_or_else_its_key_or_index()
    {
        var milp = new Routes().Build(new() { Reduce = false });

        string[] paths = ["Listed[AB/CD].In", "Listed[1].In", "Keyed[0.5].In", "Direct.In"];
        Assert.Equal(paths.Order(), milp.Structure.Ports.Where(port => port.IsInlet).Select(port => port.Path).Order());
        Assert.All([.. paths, "Apart[1]"], path => Assert.Contains(path, milp.ToString(), StringComparison.Ordinal));
    }

    [Theory, InlineData("de-DE"), InlineData("ar-SA"), InlineData("sv-SE"), InlineData("tr-TR")]
    public void The_same_data_gives_the_same_text_in_every_culture(string culture) => Check(options =>
        Assert.Equal(TextIn(CultureInfo.InvariantCulture, options), TextIn(new CultureInfo(culture), options)));

    [Fact]
    public void A_model_is_the_same_after_it_was_solved_with_other_options()
    {
        var routes = new Routes();
        var before = routes.Build().ToString();
        Optimum(1.5 + 0.25 * 4, routes);
        Assert.Equal(before, routes.Build().ToString());
    }

    [Model]
    sealed partial class Routes : Model
    {
        [State] State From { get; } = State.Feed(max: 10);
        [State] State To { get; } = State.Product(min: 4);

        [Task] Transfer[] Listed => field ??= [new(From, To, 1.5, 0.25) { Name = "AB/CD" }, new(From, To, 9, -0.5)];
        [Task] Dictionary<double, Transfer> Keyed => field ??= new() { [0.5] = new(From, To, 7) };
        [Task] Transfer Direct => field ??= new(From, To, 8);

        [Disjunction] IEnumerable<Constraint> Apart => Listed.Select(route => route.In <= 1 || route.In >= 2.5);
    }

    [Fact]
    public void A_model_that_is_solved_again_after_its_data_changed_uses_the_new_data() => Check(options =>
    {
        var tank = new Tank { Demand = 2 };
        var first = tank.Solve(options);
        tank.Demand = 4;
        var second = tank.Solve(options);

        Near(2, first[tank.Volume]);
        Near(6, second[tank.Volume]);
    });

    [Fact]
    public void A_Milp_can_be_solved_twice() => Check(options =>
    {
        var milp = new Tank { Demand = 4 }.Build(options);
        Near(6, milp.Solve().Objective);
        Assert.InRange(milp.SolveRelaxation().Objective, 4 - 1e-6, 6 + 1e-6);
        Near(6, milp.Solve().Objective);
    });

    [Fact]
    public void An_answer_that_breaks_constraints_whose_data_changed_since_Build_is_not_called_optimal() => Check(options =>
    {
        var tank = new Tank { Demand = 2 };
        var milp = tank.Build(options);
        tank.Demand = 4;

        var result = milp.Solve();
        Assert.Equal(SolveStatus.Failed, result.Status);
        Assert.Contains("Enough", result.Reason, StringComparison.Ordinal);
    });

    [Model]
    sealed partial class Tank : Model
    {
        public double Demand { get; set; }

        [Variable] public Var Volume { get; } = new(max: 10);

        [Minimize] Expr Objective => Volume;
        [Constraint] Constraint Enough => Volume >= Demand;
        [Disjunction] Constraint Sizes => Volume <= 3 || Volume >= 6;
    }

    private static string TextIn(CultureInfo culture, SolveOptions options)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return new Routes().Build(options).ToString();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
