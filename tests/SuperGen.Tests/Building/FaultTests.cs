using SuperGen.Tests.Models;

namespace SuperGen.Tests.Building;

/// <summary>Faults that hide in data, where the analyzer cannot see them. Build reports them under the same ids.</summary>
public partial class FaultTests
{
    private static readonly Dictionary<string, (string Id, string Path, Action<Filled> Spoil)> Faults = new()
    {
        ["a null constraint"] = ("SG0502", "Rows[0]", model => model.Rows.Add(null!)),
        ["a null variable"] = ("SG0502", "X[1]", model => model.X.Add(null!)),
        ["a null operand"] = ("SG0502", "Rows[0]", model => model.Rows.Add(model.X[0] + default(Expr)! <= 1)),
        ["a variable that nothing holds"] = ("SG0501", "Rows[0]", model => model.Rows.Add(new Var() <= 1)),
        ["a variable of another model"] = ("SG0501", "Rows[0]", model => model.Rows.Add(Solved(new Plant()).Cheap.In <= 1)),
        ["a block of another model"] = ("SG0501", "Clauses[0]", model => model.Clauses.Add(Solved(new Plant()).Cheap)),
        ["a state that nothing holds"] = ("SG0501", "Tasks[0].In", model => model.Tasks.Add(new Process(new(), new(), 1, 1, 1))),
        ["a variable held twice"] = ("SG0010", "X[1]", model => model.X.Add(model.X[0])),
        ["min above max"] = ("SG0105", "X[1]", model => model.X.Add(new(min: model.X.Count, max: 0))),
        ["a bound that is NaN"] = ("SG0503", "X[1]", model => model.X.Add(new(max: Math.Sqrt(-model.X.Count)))),
        ["a bare comparison"] = ("SG0206", "Either[0]", model => model.Either.Add(model.X[0] <= 1)),
        ["a bare conjunction"] = ("SG0206", "Either[0]", model => model.Either.Add(model.X[0] <= 1 && model.X[0] >= 0)),
        ["no branches"] = ("SG0207", "Either[0]", model => model.Either.Add(Constraint.Any(model.Rows))),
        ["no blocks"] = ("SG0207", "Choices[0]", model => model.Choices.Add([])),
        ["a block listed twice"] = ("SG0209", "Choices[0]", model => model.Choices.Add([model.Mill, model.Mill])),
        ["a permanent alternative"] = ("SG0210", "Choices[0]", model => model.Choices.Add([model.Mill, model.Boiler])),
        ["a block in two disjunctions"] = ("SG0211", "Choices[1]", model => model.Choices.AddRange([model.Mill], [model.Mill])),
        ["a task that is equipment"] = ("SG0007", "Tasks[0]", model => model.Tasks.Add(new Machine(null!, 1, 1, 1))),
        ["a class with no generated code"] = ("SG0001", "Ungenerated", model => model.Tasks.Add(new Ungenerated())),
        ["clauses that clash"] = ("SG0301", "Clauses[1]", model => model.Clauses.AddRange(model.Mill, !model.Mill)),
    };

    public static TheoryData<string> Names => [.. Faults.Keys];

    [Theory, MemberData(nameof(Names))]
    public void The_error_has_the_id_and_the_path(string fault)
    {
        var (id, path, spoil) = Faults[fault];
        var model = new Filled();
        spoil(model);
        var error = Assert.Throws<ModelException>(() => model.Build());
        Assert.Equal((id, path), (error.Id, error.Path));
    }

    [Fact]
    public void A_member_that_makes_new_variables_is_blamed_for_the_stranger()
    {
        var error = Assert.Throws<ModelException>(() => new Forgetful(() => new Var()).Build());
        Assert.Equal(("SG0009", "X"), (error.Id, error.Path));
    }

    private static Plant Solved(Plant plant)
    {
        plant.Solve();
        return plant;
    }

    [Model]
    private sealed partial class Filled : Model
    {
        [Variable] public List<Var> X { get; } = [new(max: 5)];
        [Task] public Unit Mill { get; } = new(1, 1, 9);
        [Task(Permanent = true)] public Unit Boiler { get; } = new(1, 1, 9);
        [Task] public List<Block> Tasks { get; } = [];
        [Disjunction] public List<Block[]> Choices { get; } = [];
        [Disjunction] public List<Constraint> Either { get; } = [];
        [Constraint] public List<Constraint> Rows { get; } = [];
        [Logic] public List<Proposition> Clauses { get; } = [];
    }

#pragma warning disable SG0001 // It stands for a class in a project that the generator never saw.
    [Task]
    private sealed class Ungenerated : Block;
#pragma warning restore SG0001

    [Model]
    private sealed partial class Forgetful(Func<Var> make) : Model
    {
        [Variable] private Var X => make();
        [Constraint] private Constraint Small => X <= 1;
    }
}
