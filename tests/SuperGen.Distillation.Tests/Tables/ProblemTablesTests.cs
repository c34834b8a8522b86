namespace SuperGen.Distillation.Tests.Tables;

public class ProblemTablesTests : TableFolder
{
    [Fact]
    public void With_changes_one_number_in_a_copy()
    {
        WriteAll(All);
        var tables = ProblemTables.Read(Folder);

        var changed = tables.With("Utilities", "STEAM", "Price", 1.125).With("splits", "a/b+c", "heat duty", 2)
            .With("columns", "A / BC.t2", "fixed_cost", 3).With("pipes", "feed.T1", "cost", 4).ToProblem();

        Assert.Equal((1.125, 2, 3, 4), (changed.Utilities[1].Price, changed.Splits[0].HeatDuty, changed.Columns[1].FixedCost, changed.Pipes[0].Cost));
        AssertIsTheProblem(tables.ToProblem());
    }

    [Fact]
    public void Two_spellings_find_one_cell() =>
        Assert.Equal("splits.AB/C.fixed_cost", ProblemTables.Read(Folder).Tables.Find("Splits.a+b / c.Fixed cost").Name);

    [Theory]
    [InlineData("utilites", "steam", "price", "The problem has no such table. Did you mean 'utilities'?")]
    [InlineData("pipes", "feed.T1", "cost", "The problem has no such table. Choose from 'components', 'splits', 'utilities'.")]
    [InlineData("utilities", "stem", "price", "It has no row named 'stem'. Did you mean 'steam'?")]
    [InlineData("utilities", "steam", "kind", "It has no column of numbers named 'kind'. Choose from 'price', 'temperature'.")]
    public void An_unknown_name_is_refused(string table, string row, string column, string expected) =>
        Assert.Equal(expected, Assert.Throws<InputException>(() => ProblemTables.Read(Folder).With(table, row, column, 1)).Problems[0].Message);

    [Fact]
    public void A_changed_number_is_checked()
    {
        var changed = ProblemTables.Read(Folder).With("components", "B", "flow", -1);

        Assert.Equal(["components.csv, row 3, column flow: -1 is negative. Write a number above zero."], Lines(Assert.Throws<InputException>(() => changed.ToProblem()).Problems));
    }

    [Fact]
    public void The_fingerprint_follows_the_numbers_and_not_the_form()
    {
        var tables = ProblemTables.Read(Folder);
        Write("splits", $"Title\r\n{Splits.Replace(',', ';').Replace('.', ',')}");

        Assert.Equal(tables.Fingerprint, ProblemTables.Read(Folder).Fingerprint);
        Assert.NotEqual(tables.Fingerprint, tables.With("utilities", "steam", "price", 35).Fingerprint);
    }

    [Fact]
    public void A_problem_in_code_equals_the_one_from_tables()
    {
        Split[] splits = [new("a / b+c", 125, 0.78, 0.024, 31), new("AB/C", 44, 0.11, 0.039, 37), new("A/B", 112, 0.39, 0.022, 14), new("B/C", 37, 0.08, 0.036, 15)];

        AssertIsTheProblem(new(
            [new("A", 1200.5), new("B", 300), new("C", 350)],
            splits,
            [new("water", false, 1.3, 305), new("steam", true, 34, 462)],
            [new(splits[0], "T1", 10, 0.5), new(splits[0], "T2", 20, 0.4), new(splits[3], "T2", 30, 0.3)],
            [new(null, "T1", 82), new("T1", "T2", 7.5)]));
    }

    [Fact]
    public void A_problem_in_code_is_checked()
    {
        var refusal = Assert.Throws<InputException>(() => new DistillationProblem([new("A", 1), new("B", double.NaN)], [], [new("steam", true, 1)]));

        Assert.Equal([("components", 2, "flow"), ("splits", null, "split"), ("utilities", (int?)null, "kind")], refusal.Problems.Select(problem => (problem.File, problem.Row, problem.Column!)));
    }

    [Fact]
    public void The_samples_are_read_without_a_warning()
    {
        var folders = Directory.GetDirectories(Path.Combine(AppContext.BaseDirectory, "data"))
            .Where(folder => File.Exists(Path.Combine(folder, "components.csv")));

        Assert.NotEmpty(folders);
        Assert.All(folders, folder => Assert.Empty(DistillationProblem.Read(folder).Warnings));
    }
}
