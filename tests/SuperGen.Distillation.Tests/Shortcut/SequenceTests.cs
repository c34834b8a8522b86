using SuperGen.Distillation.Tests.Models;
using SuperGen.Tables;

namespace SuperGen.Distillation.Tests.Shortcut;

public class SequenceTests : ShortcutFolder
{
    public SequenceTests() => Write("components", Alkanes);

    [Theory]
    [InlineData(DistillationLayout.Stn, 420)]
    [InlineData(DistillationLayout.Vte, 420)]
    [InlineData(DistillationLayout.Sen, 420)]
    [InlineData(DistillationLayout.Stn, 375)]
    [InlineData(DistillationLayout.Vte, 375)]
    [InlineData(DistillationLayout.Sen, 375)]
    [InlineData(DistillationLayout.Stn, 330)]
    public void Sequences_rank_as_by_enumeration_with_the_utilities_that_each_column_may_use(DistillationLayout layout, int steam)
    {
        Write("utilities", FormattableString.Invariant(
            $"utility,kind,price,temperature\nwater,cold,0.4,305\nwaste,hot,1,{steam - 30}\nsteam,hot,6,{steam}\n"));
        var problem = Read();

        var expected = Sequences(problem, 0, 3)
            .Where(sequence => double.IsFinite(sequence.Cost)).OrderBy(sequence => sequence.Cost).ToArray();

        Assert.Equal(steam == 420, expected.Length == 5);
        Assert.Equal(steam == 330, expected.Length == 0);
        DesignAssert.RanksLike(expected, problem, new() { Layout = layout }, count: 6);
    }

    [Fact]
    public void Existing_columns_pay_for_the_utilities_that_their_splits_need()
    {
        Write("components", Aromatics);
        Write("columns", "split,column,fixed_cost,variable_cost\nbenzene/toluene,old,1000,0\n");

        Near(343836.04 - 117300.11 + 1000, Solve(Read()).Cost);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_saved_splits_read_back_to_the_same_answer(bool heatIntegration)
    {
        var options = new DistillationOptions { HeatIntegration = heatIntegration };
        var derived = Read();
        TableWriter.Save(PathOf("splits.csv"), [derived.SplitsTable()]);
        var saved = Read();

        Assert.Equal((true, false), (derived.IsDerived, saved.IsDerived));
        Assert.Equal(derived.Splits, saved.Splits);
        Assert.Equal(Solve(derived, options).Columns, Solve(saved, options).Columns);
        Assert.Empty(saved.Warnings);
    }

    [Fact]
    public void A_problem_in_code_keeps_temperatures_and_sizes()
    {
        var derived = Read();

        Assert.Equal(derived.Splits, new DistillationProblem(derived.Components, derived.Splits, derived.Utilities).Splits);
    }

    [Fact]
    public void A_column_that_heat_integration_lifts_reports_its_raised_pressure()
    {
        Write("components", $"{Aromatics}xylene,60,411.38,35.67,106.17\n");
        Write("utilities", "utility,kind,price,temperature\nwater,cold,0.4,305\nsteam,hot,9,500\n");

        var design = Solve(Read(), new() { HeatIntegration = true });

        var lifted = Assert.Single(design.Matches, match => match.Utility is null).Condenser!;
        var column = design.Columns.Single(each => each.Split == lifted);
        (double Flow, double BoilingPoint, double Heat)[] all = [(60, 353.24, 30720), (40, 383.78, 33180)];
        var top = all[lifted.First..(lifted.Cut + 1)];
        var raoult = top.Sum(each => each.Flow * 1.01325 * Math.Exp(
            each.Heat / 8.314462618 * (1 / each.BoilingPoint - 1 / column.CondenserTemperature!.Value)));
        Near(raoult / top.Sum(each => each.Flow), column.Pressure);
        Assert.True(column.Pressure > lifted.Size!.Pressure);
        Assert.True(design.Cost < Solve(Read()).Cost);
    }

    private static IEnumerable<(double Cost, string[] Splits)> Sequences(DistillationProblem problem, int first, int last) => first == last
        ? [(0, [])]
        : from split in problem.Splits
          where split.First == first && split.Last == last
          from top in Sequences(problem, first, split.Cut)
          from bottom in Sequences(problem, split.Cut + 1, last)
          select (Cost(problem, split) + top.Cost + bottom.Cost, (string[])[split.Name, .. top.Splits, .. bottom.Splits]);

    private static double Cost(DistillationProblem problem, Split split)
    {
        var needed = split.CondenserTemperature + split.TemperatureDifference + 10;
        var prices = problem.Utilities.Where(utility => utility.IsHot && utility.Temperature >= needed).Select(utility => utility.Price);
        var feed = problem.Components.Take(split.First..(split.Last + 1)).Sum(component => component.Flow);
        return split.FixedCost + (prices.DefaultIfEmpty(double.PositiveInfinity).Min() + 0.4) * split.HeatDuty * feed;
    }
}
