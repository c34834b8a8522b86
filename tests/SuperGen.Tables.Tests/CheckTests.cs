namespace SuperGen.Tables.Tests;

public class CheckTests : TableFolder
{
    [Fact]
    public void Own_checks_are_reported_together_at_their_places()
    {
        var tables = Open();

        var mistakes = Mistakes(() => tables.Load(reading =>
        {
            var plant = Plant.From(reading);
            reading.Warn(plant.Utilities[1], nameof(Utility.Price), "That is dear.");
            foreach (var split in plant.Splits.Where(split => split.FixedCost > 100))
            {
                reading.Error(split, nameof(split.FixedCost), "It is over budget.");
            }

            return plant;
        }));

        Assert.Equal(["splits.csv, row 2, column fixed_cost: It is over budget.", "splits.csv, row 4, column fixed_cost: "
            + "It is over budget."], mistakes);
        Assert.Equal(["utilities.csv, row 3, column price: That is dear."], Lines(tables.Warnings));
    }

    [Fact]
    public void Outside_Load_a_mistake_is_thrown_at_once()
    {
        var tables = Open();
        var row = tables.Read<Component>("components")[1];

        Assert.Equal(["components.csv, row 3: No."], Lines(Assert.Throws<TableException>(() => tables.Error(row, null, "No.")).Problems));
        Assert.Throws<ArgumentException>(() => tables.Error(new Component("D", 1), null, "No."));
    }

    [Fact]
    public void The_mistakes_of_all_tables_come_together_and_hide_what_follows_from_them()
    {
        Write("components", "component,flow\nA,lots\n");
        Write("splits", Splits.Replace("heat_duty", "heat_dutty"));
        Write("pipes", Pipes);
        File.Move(PathOf("utilities.csv"), PathOf("utilties.csv"));

        var mistakes = Mistakes(() => Open().Load(tables =>
        {
            var plant = Plant.From(tables);
            tables.Error(plant.Pipes[0], "to", "There is no such component.");
            return plant.Components[0];
        }));

        Assert.Equal(
            [
                "components.csv, row 2, column flow: 'lots' is not a number. Write a number, such as 12.5.",
                "splits.csv, row 1, column heat_duty: The column is missing. If 'heat_dutty' is that column, rename it.",
                "FOLDER: The file utilities.csv is missing. If 'utilties' is that table, rename it.",
            ],
            mistakes);
    }

    [Fact]
    public void A_fault_in_the_user_s_code_is_not_hidden() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Open().Load(tables => tables.Read<Component>("components")[9]));

    [Fact]
    public void A_record_can_refuse_its_own_row() => Assert.Equal(
        ["components.csv, row 2, column flow: It is too much."],
        Mistakes(() => Open().Read<Modest>("components")));

    [Fact]
    public void Tables_from_code_get_the_same_checks()
    {
        var tables = TableSet.Of(new Sheet("components", ["name", "flow"], [["Total", 1], ["B", "much"]]));

        Assert.StartsWith(
            "components, row 2, column flow: 'much' is not a number.", Assert.Single(Mistakes(() => tables.Read<Component>("components"))));
    }

    [Fact]
    public void A_workbook_beside_the_tables_is_not_mixed_with_them()
    {
        Workbook(_ => { });

        Assert.Empty(Read().Pipes);
    }

    [Fact]
    public void A_table_that_a_folder_s_workbook_lacks_may_lie_beside_it()
    {
        Array.ForEach(Directory.GetFiles(Folder), File.Delete);
        Workbook(book => book.Worksheet("pipes").Delete());
        Write("pipes", Pipes);

        AssertIsTheProblem(Read());
    }

    public sealed record Modest(string Component, double Flow)
    {
        public double Flow { get; } = Flow < 1000 ? Flow : throw new ArgumentOutOfRangeException(nameof(Flow), Flow, "It is too much.");
    }
}
