using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using SuperGen.Tests.Models;
using SuperGen.Tests.RandomPrograms;

namespace SuperGen.Tests.Exporting;

public sealed partial class ExportTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("supergen-export-");

    public static TheoryData<string, string> Readers => new() { { "cbc", "lp" }, { "cbc", "mps" }, { "glpsol", "lp" }, { "glpsol", "mps" } };

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public Task The_LP_file() => Verify(Text(new Awkward().Build().WriteLp));

    [Fact]
    public Task The_MPS_file() => Verify(Text(new Awkward().Build().WriteMps));

    [SkippableTheory, MemberData(nameof(Readers))]
    public void Other_solvers_reach_the_same_optimum(string solver, string format)
    {
        // MPS always minimizes.
        Assert.Equal(format == "lp" ? Awkward.Optimum : -Awkward.Optimum, OptimumBy(solver, format, new Awkward().Build()), 1e-4);
        Assert.Equal(Plant.CostThrough(0.82, 1500, 400), OptimumBy(solver, format, new Plant().Build(new() { Reduce = false })), 1e-5);
        Assert.Equal(11, OptimumBy(solver, format, new Strip(10, Strip.FourBoxes).Build()), 1e-6);
        Assert.Equal(7, OptimumBy(solver, format, new Sketch { Objective = 7 }.Build()));
        Assert.Equal(0, OptimumBy(solver, format, new Sketch().Build()));
    }

    [SkippableTheory, MemberData(nameof(Readers))]
    public void Any_name_stays_a_name(string solver, string format)
    {
        string[] names = ["<b>&\"x", "a b", "a_b", "A_B", "é", "中", "line\nEnd", "\\ * : >= 3", "", new('n', 400), new('n', 401)];
        var model = new Sketch();
        var levels = names.Select((name, i) => model.Unit(name, fixedCost: 1, unitCost: i + 1, max: 1).Level).ToArray();
        model.Rows.Add(levels.Sum() >= 10.5);
        Assert.Equal(11 + 55 + 5.5, OptimumBy(solver, format, model.Build()), 1e-6);
    }

    [SkippableTheory, MemberData(nameof(Readers))]
    public void Random_programs_survive_the_export(string solver, string format)
    {
        RequireOnPath(solver);
        Seeds.Check(8, seed =>
        {
            var spec = new ProgramMaker(seed).Nested();
            if (Enumeration.Optimum(spec) is { } optimum)
                Seeds.AssertClose(optimum, OptimumBy(solver, format, new SpecModel(spec).Build()), solver);
        });
    }

    [Fact]
    public void A_failed_export_leaves_nothing_behind()
    {
        var milp = new Plant().Build();
        Assert.Throws<ArgumentException>(() => milp.Export(Path.Combine(folder.FullName, "plant.txt")));
        Assert.Throws<DirectoryNotFoundException>(() => milp.Export(Path.Combine(folder.FullName, "missing", "plant.lp")));
        Assert.ThrowsAny<Exception>(() => milp.Export(folder.CreateSubdirectory("taken.lp").FullName));
        Assert.Empty(folder.GetFiles("*", SearchOption.AllDirectories));
    }

    private static string Text(Action<TextWriter> write)
    {
        using var writer = new StringWriter();
        write(writer);
        return writer.ToString();
    }

    private static void RequireOnPath(string solver) => Skip.IfNot(
        Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Any(directory => File.Exists(Path.Combine(directory, solver))),
        $"{solver} is not installed.");

    private double OptimumBy(string solver, string format, Milp milp)
    {
        RequireOnPath(solver);
        var (input, output) = (Path.Combine(folder.FullName, $"model.{format}"), Path.Combine(folder.FullName, "answer.txt"));
        milp.Export(input);
        File.Delete(output);
        string[] arguments = solver == "cbc" ? [input, "solve", "solution", output] : [format == "lp" ? "--lp" : "--freemps", input, "-w", output];
        using var process = System.Diagnostics.Process.Start(new ProcessStartInfo(solver, arguments) { RedirectStandardOutput = true })!;
        var log = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.DoesNotMatch("(?i)warning|invalid|illegal|###|[1-9] errors", log);
        var answer = File.Exists(output) ? File.ReadAllText(output) : log;
        var objective = Regex.Match(answer, @"^(?:Optimal - objective value|s mip \d+ \d+ o|s bas \d+ \d+ f f) +(\S+)", RegexOptions.Multiline);
        Assert.True(objective.Success, answer);
        return double.Parse(objective.Groups[1].Value, CultureInfo.InvariantCulture);
    }

    /// <summary>Maximizes, with a constant, a free variable, integers of both signs, a ranged row and numbers of many digits.</summary>
    [Model]
    private sealed partial class Awkward : Model
    {
        // By hand: End = 3 and E1 = -2 make Free at most -1.5, the second alternative lets Bounds be 4, and the wedge ends at -2.
        public const double Optimum = 1234567.891 * 3 + 2 - 1.5 + 4 / 3.0 - 2 + 100.25;

        [Variable] private Var End { get; } = Var.Integer();
        [Variable] private Var E1 { get; } = Var.Integer(min: -2, max: 7);
        [Variable] private Var Free { get; } = new(min: double.NegativeInfinity);
        [Variable] private Var Bounds { get; } = new(min: -1, max: 4);
        [Variable] private Var Unused { get; } = new(min: double.NegativeInfinity, max: -3);
        [Variable] private Var[] Loose { get; } = [new(min: double.NegativeInfinity), new(min: double.NegativeInfinity)];

        [Constraint] private Constraint Range => Free + 2 * End + E1 <= 2.5 && Free + 2 * End + E1 >= 1;
        [Constraint] private Constraint Floor => Free - 0.1 * End >= -3;
        [Constraint] private Constraint Idle => Unused + Free <= 0;
        [Constraint] private Constraint Wedge => Loose[0] + Loose[1] <= -1 && Loose[0] - Loose[1] <= -3;
        [Disjunction] private Constraint Choice => Bounds <= 1 || E1 <= 0;
        [Maximize] private Expr Profit => 1234567.891 * End - E1 + Free + Bounds / 3 + Loose[0] + 100.25;
    }
}
