using System.Reflection;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace SuperGen.CodeFixes.Tests;

/// <summary>
/// Applies fixes one by one, and by Fix All in the document, the project and the solution. Each way must give the
/// expected text, which must compile and have no finding that it does not mark.
/// </summary>
internal sealed class FixTest : CSharpCodeFixTest<EmptyDiagnosticAnalyzer, EmptyCodeFixProvider, DefaultVerifier>
{
    private const string Usings = "global using System; global using System.Collections.Generic; global using System.Linq; global using SuperGen;";

    private static readonly MetadataReference Runtime = MetadataReference.CreateFromFile(typeof(Block).Assembly.Location);

    private readonly string before;

    private FixTest(string before, string after, int choice, string usings)
    {
        (this.before, CodeActionIndex, ReferenceAssemblies) = (before, choice, new("net10.0"));
        TestState.Sources.Add(before);
        FixedState.Sources.Add(after);
        TestState.Sources.Add(usings);
        FixedState.Sources.Add(usings);
        TestState.AdditionalReferences.AddRange([.. Net100.References.All, Runtime]);
        FixedState.MarkupHandling = MarkupMode.Allow;
    }

    /// <summary>Found as an editor finds them.</summary>
    public static IEnumerable<CodeFixProvider> Providers => Exported<CodeFixProvider, ExportCodeFixProviderAttribute>("SuperGen.CodeFixes");

    public static Task Changes(string before, string after, int choice = 0, string usings = Usings) => new FixTest(before, after, choice, usings).RunAsync();

    /// <summary>The same, for members of a model that has a variable X and the data n.</summary>
    public static Task ChangesMembers(string before, string after, int choice = 0) => Changes(InModel(before), InModel(after), choice);

    protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() =>
        Exported<DiagnosticAnalyzer, DiagnosticAnalyzerAttribute>("SuperGen.Generators").Where(analyzer => analyzer.SupportedDiagnostics.Length > 1);

    protected override IEnumerable<CodeFixProvider> GetCodeFixProviders() => Providers.Where(provider => provider.FixableDiagnosticIds.Any(before.Contains));

    private static IEnumerable<T> Exported<T, TAttribute>(string assembly) =>
        Assembly.Load(assembly).GetTypes().Where(type => type.IsDefined(typeof(TAttribute))).Select(type => (T)Activator.CreateInstance(type)!);

    private static string InModel(string members) => $$"""
        [Equipment] partial class Unit(object? data = null) : Block;

        [Model] partial class M(int n) : Model
        {
        [Variable] Var X { get; } = new(max: 9);
        {{members}}
        }
        """;
}
