using SuperGen.Reports.Tests.Commands;

namespace SuperGen.Reports.Tests.Applications;

public sealed class NonlinearCommandTests : IDisposable
{
    private readonly Site site = new();

    public NonlinearCommandTests() => site.Write("data/wools.csv", "wool,price\nglass,4\n");

    public void Dispose() => site.Dispose();

    // At a loss of L, the cost is L + 400 / L.
    [Fact]
    public void A_nonlinear_result_is_limited_and_traced()
    {
        var limited = Run(site.Data, "--limit", "Loss=16", "--json");
        var front = Run(site.Data, "--pareto", "Loss", "--points", "3", "--json");
        var points = front.Json.GetProperty("pareto").Items("points");

        Assert.Equal((0, ""), (front.Code, front.Error));
        Assert.Equal(41, limited.Json.Number("objective"), 1e-2);
        Assert.Equal([20, 15, 10], points.Select(point => point.Number("value")), (a, b) => Math.Abs(a - b) < 0.5);
        Assert.All(points, point => Assert.Equal(point.Number("value") + 400 / point.Number("value"), point.Number("objective"), 1e-2));
    }

    // The least cost is 20 times the root of the price. Eight cases are enough to be given a start.
    [Fact]
    public void A_nonlinear_model_is_swept()
    {
        var run = Run("sweep", site.Data, "--vary", "wools.glass.price=1,4,9,16,25,36,49,64", "--out", site.Out);

        Assert.Equal((0, ""), (run.Code, run.Error));
        var costs = site.Results[1..].Select(line => double.Parse(line.Split(',')[2], System.Globalization.CultureInfo.InvariantCulture));
        Assert.Equal([20, 40, 60, 80, 100, 120, 140, 160], costs, (a, b) => Math.Abs(a - b) < 0.05);
    }

    [Fact]
    public void It_is_exported_in_the_format_that_can_hold_it()
    {
        var (linear, general) = (Run(site.Data, "--export", site["a.lp"]), Run(site.Data, "--export", site["a.osil"], "--stats"));

        Assert.Equal((1, 0), (linear.Code, general.Code));
        Assert.Matches(@"^error: --export: .*osil.*\n$", linear.Error);
        Assert.False(File.Exists(site["a.lp"]));
        Assert.Contains("<nonlinearExpressions", File.ReadAllText(site["a.osil"]), StringComparison.Ordinal);
    }

    private static CommandRun Run(params string[] args) => Site.Run(tables => new Insulation(tables.Read<WoolRow>("wools")[0].Price), args);
}

public sealed record WoolRow(string Wool, double Price);

/// <summary>The loss of heat falls with the thickness.</summary>
[Model]
public partial class Insulation(double price) : Model
{
    [Variable] public Var Thickness { get; } = new(min: 1, max: 10);

    [Result, Nonlinear] Expr Loss => 100 / Thickness;
    [Cost, Nonlinear] Expr Cost => price * Thickness + 100 / Thickness;
}
