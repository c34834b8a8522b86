namespace SuperGen.Distillation.Tests.Tables;

public class MistakeTests : TableFolder
{
    private const string SplitsHeader = "split,fixed_cost,variable_cost,heat_duty\n";

    [Fact]
    public void The_mistakes_of_all_tables_come_together()
    {
        Write("components", "A title\n\ncomponent,flow\nA,-5\nB,\nC,0\nb,1e999\n");
        Write("splits", $"{SplitsHeader}A/C,1,NaN,1\nA/B,1,1,1\na / b,1,1,lots\nABC,1e20,1,1\nC/B,1,1,1\nA/X,1,1,1\nAB/B,1,1,1\n");
        Write("utilities", "utility,kind,prize\nwater,cold,1\n");

        Assert.Equal(
            [
                "utilities.csv, row 1, column price: The column is missing. If 'prize' is that column, rename it.",
                "utilities.csv, column kind: There is no hot utility. Add a row whose kind is hot.",
                "components.csv, row 4, column flow: -5 is negative. Write a number above zero.",
                "components.csv, row 5, column flow: The number is missing. Fill it in, or delete the row.",
                "components.csv, row 6, column flow: The flow is zero. Give a flow above zero, or remove the component and its splits.",
                "components.csv, row 7, column flow: '1e999' is not a finite number. Write an ordinary number, such as 12.5.",
                "components.csv, row 7, column component: 'b' is a duplicate of row 5. Keep one of the two.",
                "splits.csv, row 2, column split: The components of 'A/C' are not neighbours: 'B' lies between them. Add it, or reorder the components table, lightest first.",
                "splits.csv, row 2, column variable_cost: 'NaN' is not a finite number. Write an ordinary number, such as 12.5.",
                "splits.csv, row 4, column heat_duty: 'lots' is not a number. Write a number, such as 12.5.",
                "splits.csv, row 4, column split: 'A/B' is a duplicate of row 3. Keep one of the two.",
                "splits.csv, row 5, column split: 'ABC' is not a split. Write the top product, one slash and the bottom product, such as 'A/BC'.",
                "splits.csv, row 5, column fixed_cost: '1e20' is too large for a solver. Choose units that keep numbers below 1e15.",
                "splits.csv, row 6, column split: 'C/B' does not list neighbours in the order of the components table, lightest first. Write it as in 'B/C', or reorder that table.",
                "splits.csv, row 7, column split: 'X' in 'A/X' is an unknown component. Choose from 'A', 'B', 'C'.",
                "splits.csv, row 8, column split: 'AB/B' names 'B' twice. In a sharp split each component leaves at one end only.",
            ],
            Mistakes());
    }

    [Fact]
    public void An_unknown_component_suggests_the_nearest()
    {
        Write("components", "component,flow\npropane,1\nisobutane,1\nbutane,1\n");
        Write("splits", $"{SplitsHeader}propane/isobutan+butane,1,1,1\n");

        Assert.Equal(["splits.csv, row 2, column split: 'isobutan' in 'propane/isobutan+butane' is an unknown component. Did you mean 'isobutane'?"], Mistakes());
    }

    [Fact]
    public void A_feed_that_no_sequence_takes_apart_names_the_gap()
    {
        Write("splits", $"{SplitsHeader}A/BC,1,1,1\nA/B,1,1,1\n");

        Assert.Equal(["splits.csv, column split: No sequence of the listed splits takes the feed apart: nothing splits 'BC'. Add a split such as 'B/C'."], Mistakes());
    }

    [Fact]
    public void Dead_ends_are_dropped_with_a_warning()
    {
        Write("components", "component,flow\nA,1\nB,1\nC,1\nD,1\n");
        Write("splits", SplitsHeader + string.Concat("A/BCD B/CD C/D ABC/D AB/C B/C".Split(' ').Select(split => $"{split},1,1,1\n")));

        Assert.Equal(["A/BCD", "B/CD", "C/D"], Read().Splits.Select(split => split.Name));
        Assert.Equal(
            [
                "splits.csv, row 5, column split: 'ABC/D' is dropped: it leads to a dead end, as the listed splits cannot take 'ABC' apart.",
                "splits.csv, row 6, column split: 'AB/C' is dropped: it leads to a dead end, as the listed splits cannot take 'AB' apart.",
                "splits.csv, row 7, column split: 'B/C' is dropped: no sequence of the listed splits makes 'BC'.",
            ],
            Lines(Read().Warnings));
    }

    [Fact]
    public void Temperatures_that_look_like_Celsius_get_a_warning()
    {
        Write("utilities", "utility,kind,price,temperature\nwater,cold,1,30\nsteam,hot,1,250\nethylene,cold,1,172\n");

        Assert.Equal([30, 250, 172], Read().Utilities.Select(utility => utility.Temperature!.Value));
        Assert.Equal(
            [
                "utilities.csv, row 2, column temperature: 30 looks like Celsius, but is read as kelvin. If it is Celsius, write 303.15.",
                "utilities.csv, row 3, column temperature: 250 looks like Celsius, but is read as kelvin. If it is Celsius, write 523.15.",
            ],
            Lines(Read().Warnings));
    }

    [Theory]
    [InlineData("temperature (°C)\n", -40, 100)]
    [InlineData("Temperature degC\n", -40, 100)]
    [InlineData("temperature\n,,$/GJ,℃\n", -40, 100)]
    [InlineData("temperature [°F]\n", -40, 212)]
    public void A_heading_that_names_its_scale_is_converted(string heading, int cold, int hot)
    {
        Write("utilities", FormattableString.Invariant($"utility,kind,price,{heading}brine,cold,1,{cold}\nsteam,hot,1,{hot}\n"));

        Assert.Equal([233.15, 373.15], Read().Utilities.Select(utility => utility.Temperature!.Value));
        Assert.EndsWith("is read as 373.15 kelvin.", Read().Warnings[1].Message);
    }

    [Fact]
    public void A_heading_that_names_kelvin_too_is_not_converted()
    {
        Write("utilities", Utilities.Replace("temperature", "temperature (K = °C + 273)"));

        Assert.Equal(305, Read().Utilities[0].Temperature);
    }

    [Fact]
    public void Only_heat_integration_needs_temperatures()
    {
        Write("splits", $"{SplitsHeader}A/BC,1,1,1\nB/C,1,1,1\n");
        Write("utilities", Utilities.Replace("305", ""));
        string[] expected =
        [
            "splits.csv, row 1, column temperature_difference: The column is missing, and heat integration needs it. Add it, in kelvin.",
            "utilities.csv, row 2, column temperature: The number is missing. Heat integration needs it: fill it in.",
        ];

        Assert.Null(Read().Utilities[0].Temperature);
        Assert.Equal(expected, Mistakes(heatIntegration: true));
        Assert.Equal(expected, Lines(Assert.Throws<InputException>(Read().CheckHeatIntegration).Problems));
    }

    [Fact]
    public void Columns_and_pipes_are_checked()
    {
        Write("columns", $"{Columns}a/bc,t1,1,1\nB/C,Feed,1,1\n");
        Write("pipes", $"{Pipes}FEED,t1,1\nfed,T2,1\n");

        Assert.Equal(
            [
                "columns.csv, row 5, column column: 'A/BC' in 't1' is a duplicate of row 2. Keep one of the two.",
                "columns.csv, row 6, column column: In the pipes table, 'feed' means the feed. Give this column another name.",
                "pipes.csv, row 4, column to: The pipe from 'feed' to 'T1' is a duplicate of row 2. Keep one of the two.",
                "pipes.csv, row 5, column from: 'fed' is not in the columns table. Did you mean 'feed'?",
            ],
            Mistakes());
    }

    [Fact]
    public void Columns_for_splits_that_are_not_allowed_are_dropped_but_never_all()
    {
        Write("splits", $"{SplitsHeader}AB/C,1,1,1\nA/B,1,1,1\n");
        Write("columns", Columns);
        Assert.StartsWith("columns.csv, column split: No column can do a split that is allowed.", Assert.Single(Mistakes()));

        Write("columns", $"{Columns}A/B,T2,1,1\n");
        Assert.Equal("A/B", Assert.Single(Read().Columns).Split.Name);
        Assert.Equal([2, 3, 4], Read().Warnings.Select(warning => warning.Row!.Value));
    }

    [Theory]
    [InlineData("pipes", Pipes, "pipes.csv: Pipes connect columns, but there is no columns table.")]
    [InlineData("components", "", "components.csv: The table is empty.")]
    [InlineData("components", "A,1\nB,2\nC,3", "components.csv, row 1: The header is missing.")]
    [InlineData("components", "component,flow\nA,1", "components.csv: There is nothing to separate.")]
    [InlineData("components", "component,flow\nA,\nB,\nC,", "components.csv, row 2, column flow: The column is empty from here to row 4.")]
    [InlineData("components", "component,flow (kg/h),flow (kmol/h)\nA,1,1\nB,1,1\nC,1,1", "components.csv, row 1, column flow: Both 'flow (kg/h)' and 'flow (kmol/h)'")]
    [InlineData("utilities", "utility,kind,price,note\nwater,cold,1\nsteam,hot,9,\"dear\nwaste heat,hot,1\n", "utilities.csv, row 3: A quotation mark opens a cell here")]
    [InlineData("utilities", "utility,kind,price\nwater,cold,1\nsteam,warm,1", "utilities.csv, row 3, column kind: 'warm' is not a kind of utility.")]
    [InlineData("utilities", "utility,kind,price\nsteam,hot,1", "utilities.csv, column kind: There is no cold utility.")]
    [InlineData("utilities", "utility,kind,price,temperature\nbrine,cold,1,-20\nsteam,hot,1,400", "utilities.csv, row 2, column temperature: -20 is not above absolute zero. Give the temperature in kelvin: -20 Celsius is 253.15.")]
    [InlineData("utilities", Utilities + "source water,cold,,", "utilities.csv, row 4, column price: The number is missing.")]
    [InlineData("utility", Utilities, "utility.csv: This is a second utilities table")]
    public void One_mistake_gives_one_message(string table, string text, string expected)
    {
        Write(table, text);

        Assert.StartsWith(expected, Assert.Single(Mistakes()));
    }

    [Fact]
    public void A_wrong_path_says_what_to_name()
    {
        Assert.Equal(["nowhere: There is no such file or folder. Check the path."], Mistakes(PathOf("nowhere")));
        Assert.Equal(["splits.csv: This is one table, and a problem has several. Name the folder that holds them."], Mistakes(PathOf("splits.csv")));

        File.Delete(PathOf("splits.csv"));
        Assert.Equal(
            "FOLDER: The file splits.csv is missing. Add it, with the columns split, fixed_cost, variable_cost, heat_duty. "
                + "To derive it instead, give the components a boiling_point and a heat_of_vaporization.",
            Assert.Single(Mistakes()));
    }

    [Fact]
    public void A_misspelt_optional_table_is_not_passed_over_in_silence()
    {
        Write("colums", Columns);

        Assert.Equal(["colums.csv: This file is not read. If it is the columns table, name it columns.csv."], Lines(Read().Warnings));
    }
}
