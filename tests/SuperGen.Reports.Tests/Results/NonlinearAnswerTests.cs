using SuperGen.Reports.Tests.Commands;

namespace SuperGen.Reports.Tests.Results;

public class NonlinearAnswerTests
{
    [Fact]
    public void A_nonlinear_model_gets_the_same_answer_and_files()
    {
        using var folder = new ScratchFolder();

        var run = CommandRun.Of(new Kilns(), "--best", "2", "--stats", "--marginals", "--report", folder["a.html"], "--output", folder["a.xlsx"]);

        // The kiln that is built holds all 400, and the root of that is 20.
        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Contains("\nCost: 2,000 USD\nOld.PerTonne: 5 USD/t\nDesign: Old\n", run.Output);
        Assert.Equal(["Old|400|t|2,000"], run.Output.TableIn("What to build")[1..]);
        Assert.Equal("2|3,000|1,000|0|7.5|New", run.Output.TableIn("Ranked designs")[2]);
        Assert.Contains("The model is nonlinear.", run.Output);
        Assert.DoesNotContain("Function", run.Output + File.ReadAllText(folder["a.html"]));
        Assert.Equal(["a.html", "a.xlsx"], folder.Files);
    }
}

/// <summary>Prices grow with the root of the size. The numbers are made up.</summary>
[Model(Currency = "USD")]
public partial class Kilns : Model
{
    [State] public State Lime { get; } = State.Product(min: 400, max: 400);
    [Task] public Kiln Old => field ??= new(Lime, 100);
    [Task] public Kiln New => field ??= new(Lime, 150);
    [Logic] Proposition One => !(Old && New);
}

[Task]
public partial class Kiln(State lime, double price) : Block
{
    [Outlet] public Flow Out { get; } = new(lime);
    [Variable(IsSize = true, Measure = "t")] public Var Size { get; } = new(1, 1000);
    [Constraint] Constraint Fits => Out == Size;
    [Cost(Capital = true), Nonlinear] Expr Capital => price * Expr.Sqrt(Size);
    [Result("USD/t"), Nonlinear] Expr PerTonne => Capital / Size;
}
