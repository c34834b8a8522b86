using System.Collections;

namespace SuperGen.Tests.Cases;

/// <summary>Data that leaves a unit out, or gives two the same name. The numbers are made up, and the answers worked by hand.</summary>
public partial class UnavailableTests
{
    public enum Limit
    {
        Bounds,
        InnerBounds,
        Rows,
        Curve,
    }

    [Theory]
    [InlineData(Limit.Bounds, "Mills[0].Size")]
    [InlineData(Limit.InnerBounds, "Mills[0].Drive.Speed")]
    [InlineData(Limit.Rows, "Mills[0].Size")]
    [InlineData(Limit.Curve, "Mills[0].Size")]
    public void A_unit_with_no_feasible_size_stays_off_with_a_warning(Limit limit, string path)
    {
        var works = new Works(new(limit, least: 4, most: 3, price: 1), new(limit, least: 4, most: 9, price: 20));

        EveryWay.Optimum(20 + 4, works, best => Assert.False(best[works.Mills[0]]));
        Assert.Equal(
            $"SG0107: '{path}' has min 4 and max 3, so no value fits and 'Mills[0]' stays off. If that is not meant, check the data.",
            Assert.Single(works.Build().Warnings).ToString());
    }

    [Fact]
    public void Bounds_that_cross_by_very_little_still_keep_it_off() =>
        EveryWay.Optimum(20 + 4, new Works(new(Limit.Bounds, 1e-9, 0, price: 1), new(Limit.Bounds, 4, 9, price: 20)));

    [Fact]
    public void If_it_is_needed_the_model_is_infeasible_and_the_variable_is_a_cause()
    {
        var works = new Works(new Mill(Limit.Bounds, 4, 3, 1));

        EveryWay.Status(SolveStatus.Infeasible, works);
        Assert.Equal(["Mills", "Mills[0].Size"], works.Build().Explain().Causes.Select(cause => cause.Path));
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e12)]
    public void Data_is_compared_with_data_relative_to_its_size(double unit)
    {
        var model = new Models.Sketch();
        model.Rows.Add((Expr)(0.1 * unit) + 0.2 * unit + 1e-13 * unit <= 0.3 * unit);

        Assert.Equal(0, Collecting.Collector.Collect(model).Rows[0].Right);
        EveryWay.Optimum(0, model);
    }

    [Fact]
    public void Blocks_that_share_a_name_get_different_paths()
    {
        string?[] names = ["a", "a", "a#2", "a", null, "4"];
        var works = new Works([.. names.Select(name => new Mill(Limit.Bounds, 0, 1, 1) { Name = name })]);

        Assert.Equal(
            ["Mills[a]", "Mills[a#3]", "Mills[a#2]", "Mills[a#4]", "Mills[4]", "Mills[4#2]"],
            works.Build().Structure.Blocks.Skip(1).Select(block => block.Path));
        Assert.Distinct(works.Build().Structure.Variables.Select(variable => variable.Path));
    }

    [Fact]
    public void Nulls_of_nullable_types_are_absent_and_keys_name_items_at_any_depth()
    {
        var structure = new Sparse().Build().Structure;

        Assert.Equal(["Sparse", "Some[1]", "Choice[1]"], structure.Blocks.Select(block => block.Path));
        Assert.Equal(["Listed[0,may]", "Keyed[north,may]"], structure.Variables.Where(node => node.Owner.Parent is null).Select(node => node.Path));
    }

    [Model]
    private sealed partial class Works(params Mill[] mills) : Model
    {
        [Disjunction] public Mill[] Mills => mills;

        [Variable] private Dictionary<Mill, Var> Crews { get; } = mills.ToDictionary(mill => mill, _ => new Var(max: 1));
    }

    [Equipment]
    private sealed partial class Mill(Limit limit, double least, double most, double price) : Block
    {
        [Variable] private Var Size { get; } = new(limit == Limit.Bounds ? least : 0, limit is Limit.Bounds or Limit.Curve ? most : 50);

        [Block] private Drive? Drive { get; } = limit == Limit.InnerBounds ? new(least, most) : null;

        [Block] private Piecewise? Curve => field ??= limit == Limit.Curve ? new(Size, [(least, 0), (10, 0), (20, 1)]) : null;

        [Constraint] private Constraint[] Range => limit == Limit.Rows ? [Size >= least, 2 * Size <= 2 * most] : [];

        [Cost] private Expr Cost => price + Size;
    }

    [Block]
    private sealed partial class Drive(double least, double most) : Block
    {
        [Variable] private Var Speed { get; } = new(least, most);

        [Cost] private Expr Cost => Speed;
    }

    [Model]
    private sealed partial class Sparse : Model
    {
        [Block] private Drive? None => null;

        [Block] private Drive[]? NoList => null;

        [Block] private Drive?[] Some { get; } = [null, new(0, 1)];

        [Disjunction] private Mill?[] Choice { get; } = [null, new(Limit.Bounds, 0, 1, 1)];

        [Variable] private Monthly[] Listed { get; } = [new()];

        [Variable] private Dictionary<string, Monthly> Keyed { get; } = new() { ["north"] = new() };
    }

    private sealed class Monthly : IEnumerable<KeyValuePair<string, Var>>
    {
        private readonly List<KeyValuePair<string, Var>> months = [new("may", new())];

        public IEnumerator<KeyValuePair<string, Var>> GetEnumerator() => months.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
