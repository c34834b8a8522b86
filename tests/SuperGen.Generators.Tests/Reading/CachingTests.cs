extern alias generators;

using System.Collections;
using System.Reflection;
using generators::SuperGen.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SuperGen.Generators.Tests.Support;

namespace SuperGen.Generators.Tests.Reading;

public class CachingTests
{
    private const string Unrelated = "static class Notes { public static int Count => 1; }";

    private static readonly TestBuild First = TestBuild.Of(Examples.Plant, Examples.Strip, Examples.Compression, Unrelated);

    [Fact]
    public void Editing_an_unrelated_file_regenerates_nothing() => Assert.Empty(RegeneratedAfter("Count => 1", "Count => 2; public static int More => 3"));

    [Fact]
    public void Adding_a_file_regenerates_nothing() => Assert.Empty(Regenerated(First.Input.AddSyntaxTrees(TestBuild.Parse("New.cs", "class Added;"))));

    [Fact]
    public void Editing_data_in_a_declaration_regenerates_nothing() => Assert.Empty(RegeneratedAfter("price: 500", "price: 650"));

    [Fact]
    public void Editing_a_constraint_regenerates_its_class_alone() => Assert.Equal(["Process"], RegeneratedAfter("Out == yield * In", "Out <= yield * In"));

    [Fact]
    public void A_change_of_meaning_from_another_file_is_seen()
    {
        var build = TestBuild.Of(
            "using SuperGen; [Model] public partial class Site : Model { [Cost] Expr Paid => Data.Price; }",
            "static class Data { public static double Price = 1; }");

        var changed = Edited(build, "double Price", "SuperGen.Expr Price");

        Assert.Contains("rows.Constant(Data.Price)", build.GeneratedFor("Site"), StringComparison.Ordinal);
        Assert.Contains("rows.Term(1, Data.Price)", build.Driver.RunGenerators(changed).GetRunResult().GeneratedTrees.Single().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_cached_records_keep_no_compiler_object_alive()
    {
        var records = First.Driver.GetRunResult().Results.Single().TrackedSteps[BlockGenerator.ReadingStep].SelectMany(step => step.Outputs).ToList();

        Assert.Equal(5, records.Count);
        Assert.DoesNotContain(records.SelectMany(record => Reachable(record.Value)), held => held.GetType().Namespace!.StartsWith("Microsoft.", StringComparison.Ordinal));
    }

    private static IEnumerable<object> Reachable(object? root) => root switch
    {
        null => [],
        string or Enum or bool or int => [root],
        Array items => ((IEnumerable)items).Cast<object>().SelectMany(Reachable),
        _ => root.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).SelectMany(field => Reachable(field.GetValue(root))).Prepend(root),
    };

    private static CSharpCompilation Edited(TestBuild build, string before, string after)
    {
        var file = build.Input.SyntaxTrees.Single(tree => tree.ToString().Contains(before, StringComparison.Ordinal));
        return build.Input.ReplaceSyntaxTree(file, TestBuild.Parse(file.FilePath, file.ToString().Replace(before, after, StringComparison.Ordinal)));
    }

    private static List<string> RegeneratedAfter(string before, string after) => Regenerated(Edited(First, before, after));

    /// <summary>The classes whose output step ran again.</summary>
    private static List<string> Regenerated(Compilation edited)
    {
        var outputs = First.Driver.RunGenerators(edited).GetRunResult().Results.Single().TrackedOutputSteps.SelectMany(steps => steps.Value).ToList();
        Assert.Equal(5, outputs.Count);
        return [..
            from step in outputs
            where step.Outputs.Any(output => output.Reason != IncrementalStepRunReason.Cached)
            let input = step.Inputs.Single()
            select ((generators::SuperGen.Generators.Reading.BlockClass)input.Source.Outputs[input.OutputIndex].Value).Description.Name];
    }
}
