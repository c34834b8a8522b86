using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SuperGen.Networks.PGraph;
using SuperGen.Tables;

namespace SuperGen.Networks.Tests;

public partial class PGraphFuzzTests
{
    private static readonly string[] Splinters =
    [
        "", " ", "\n", "\n\n", ":", ",", "=", "=>", " + ", "-1", "0", "-0", "1e308", "1e-320", "NaN", "∞", "\0", "\uD800", "<", ">", "\"",
            "&a;",
        "<Periods>", "materials:", "pulp", "chipper", "product", "raw_material", "2", "7",
    ];

    [Theory]
    [InlineData(Examples.Text)]
    [InlineData(Examples.Xml)]
    public void A_damaged_file_gives_a_model_or_a_message(string text)
    {
        var (read, refused) = (0, 0);
        var tokens = Token().Matches(text).Select(match => match.Value).ToArray();
        for (var seed = 0; seed < 1500; seed++)
        {
            var damaged = Damage(tokens, new(seed));
            var fault = Record.Exception(() => new PGraphModel(PGraphFile.Parse("file", damaged)).Build());
            Assert.True(fault is null or TableException, $"Seed {seed}: {fault}");
            _ = fault is null ? read++ : refused++;
        }

        Assert.True(read > 20 && refused > 50, $"{read} were read and {refused} refused.");
    }

    [Fact]
    public void Random_problems_are_read_back_from_both_formats()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var problem = RandomProblem(new(seed));
            Assert.Equal(AsText(problem), AsText(PGraphFile.Parse("file", AsText(problem).ReplaceLineEndings("\r\n"))));
            Assert.Equal(AsText(problem), AsText(PGraphFile.Parse("file", AsXml(problem))));
        }
    }

    private static string Damage(string[] original, Random random)
    {
        var tokens = original.ToList();
        for (var edits = random.Next(1, 3); edits > 0 && tokens.Count > 0; edits--)
        {
            var at = random.Next(tokens.Count);
            var length = Math.Min(random.Next(1, 30), tokens.Count - at);
            switch (random.Next(8))
            {
                case 0: tokens.RemoveRange(at, length); break;
                case 1: tokens.InsertRange(random.Next(tokens.Count), tokens.GetRange(at, length)); break;
                case 2: tokens.RemoveRange(at, tokens.Count - at); break;
                default: tokens[at] = Splinters[random.Next(Splinters.Length)]; break;
            }
        }

        return string.Concat(tokens);
    }

    /// <summary>Each unit makes the product, so that none is refused.</summary>
    private static PGraphProblem RandomProblem(Random random)
    {
        var problem = new PGraphProblem();
        string[] names = ["P", "H+", "2-butene", "é", "a.b", "1e3"];
        foreach (var (index, name) in names.Index())
        {
            var type = index == 0 ? MaterialType.Product : (MaterialType)random.Next(3);
            problem.Materials.Add(name, new(name, 0, type, Any(), Min: 0, Any()));
        }

        for (var count = random.Next(1, 6); count > 0; count--)
        {
            var unit = problem.Units[$"O{count}"] = new($"O{count}", 0, Min: 0, Any(), new(Any(), Any())) { Outputs = { ["P"] = Any() } };
            foreach (var name in names.Where(_ => random.Next(2) == 0))
                unit.Inputs[name] = Any();
        }

        return problem;

        double Any() => Math.Pow(10, random.Next(-9, 9)) * random.NextDouble();
    }

    private static string AsText(PGraphProblem problem)
    {
        string[] types = ["raw_material", "intermediate", "product"];
        var (text, culture) = (new StringBuilder("file_type=PNS_problem_v1\n\nmaterials:\n"), CultureInfo.InvariantCulture);
        foreach (var (name, _, type, price, _, max) in problem.Materials.Values)
            text.Append(culture, $"{name}: {types[(int)type]}, price={price}, flow_rate_upper_bound={max}\n");
        text.Append("\noperating_units:\n");
        foreach (var (name, _, _, max, cost, _) in problem.Units.Values)
            text.Append(culture, $"{name}: capacity_upper_bound={max}, fix_cost={cost.Fixed}, proportional_cost={cost.Proportional}\n");
        text.Append("\nmaterial_to_operating_unit_flow_rates:\n");
        foreach (var unit in problem.Units.Values)
            text.Append(culture, $"{unit.Name}: {Side(unit.Inputs)} => {Side(unit.Outputs)}\n");
        return text.ToString();

        string Side(Dictionary<string, double> rates) =>
            string.Join(" + ", rates.Select(rate => string.Create(culture, $"{rate.Value} {rate.Key}")));
    }

    private static string AsXml(PGraphProblem problem)
    {
        var materials = problem.Materials.Values.Select(material =>
            Item("Material", material.Name, $"Type='{(int)material.Type}'", ("price", material.Price), ("maxflow", material.Max)));
        var units = problem.Units.Values.Select(unit => Item("OperatingUnit", unit.Name, "",
            ("capupper", unit.Max), ("opercostfix", unit.Operating.Fixed), ("opercostprop", unit.Operating.Proportional)));
        var edges = problem.Units.Values.SelectMany(unit =>
            unit.Inputs.Select(input => Edge(input.Key, unit.Name, input.Value)).Append(Edge(unit.Name, "P", unit.Outputs["P"])));
        return $"<PGraph><Materials>{string.Concat(materials)}</Materials><Edges>{string.Concat(edges)}</Edges>"
            + $"<OperatingUnits>{string.Concat(units)}</OperatingUnits></PGraph>";

        static string Edge(string from, string to, double rate) =>
            FormattableString.Invariant($"<Edge BeginID='{from}' EndID='{to}' Rate='{rate}'/>");

        static string Item(string tag, string name, string more, params (string Name, double Value)[] parameters) =>
            $"<{tag} ID='{name}' Name='{name}' {more}><ParameterList>"
            + string.Concat(
                parameters.Select(given => FormattableString.Invariant($"<Parameter Name='{given.Name}' Value='{given.Value}'/>")))
            + $"</ParameterList></{tag}>";
    }

    [GeneratedRegex(@"[\w.]+|\s+|.")]
    private static partial Regex Token();
}
