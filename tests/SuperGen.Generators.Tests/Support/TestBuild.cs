extern alias generators;

using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using generators::SuperGen.Generators;
using generators::SuperGen.Generators.Lowering;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SuperGen.Generators.Tests.Support;

/// <summary>Source code compiled as a user's project would be, with the generator.</summary>
internal sealed class TestBuild
{
    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Block).Assembly.Location)];

    private static readonly SyntaxTree Usings = Parse("Usings.cs", """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """);

    private readonly Lazy<byte[]> image;
    private readonly Lazy<Assembly> assembly;

    public TestBuild(CSharpCompilation input, TestBuild? library = null)
    {
        Input = input;
        Driver = NewDriver().RunGeneratorsAndUpdateCompilation(input, out var output, out _);
        Output = output;
        Assert.Null(Driver.GetRunResult().Results.Single().Exception?.ToString());
        image = new(Emit);
        assembly = new(() => (library is null ? new AssemblyLoadContext(null) : AssemblyLoadContext.GetLoadContext(library.assembly.Value)!)
            .LoadFromStream(new MemoryStream(image.Value)));
    }

    public CSharpCompilation Input { get; }

    public Compilation Output { get; }

    public GeneratorDriver Driver { get; }

    public IEnumerable<SyntaxTree> Generated => Driver.GetRunResult().GeneratedTrees;

    public static TestBuild Of(params string[] sources) => new(Compile(sources));

    public static SyntaxTree Parse(string path, string source) => CSharpSyntaxTree.ParseText(source, ParseOptions, path);

    /// <summary>A compilation of files that are called Model.cs, Model2.cs and so on.</summary>
    public static CSharpCompilation Compile(params string[] sources) =>
        Compile(sources.Select((source, index) => Parse($"/project/Model{(index > 0 ? index + 1 : null)}.cs", source)));

    public static CSharpCompilation Compile(IEnumerable<SyntaxTree> files) => CSharpCompilation.Create(
        "Models",
        [Usings, .. files],
        References,
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, allowUnsafe: true, warningLevel: 9999));

    public static GeneratorDriver NewDriver() => CSharpGeneratorDriver.Create(
        [new BlockGenerator().AsSourceGenerator()], parseOptions: ParseOptions, driverOptions: new(default, trackIncrementalGeneratorSteps: true));

    /// <summary>A second assembly, which refers to this one as it would to a package.</summary>
    public TestBuild UsedBy(string source) =>
        new(Compile(source).WithAssemblyName("Client").AddReferences(MetadataReference.CreateFromImage(image.Value)), this);

    public Model Make(string type, params object[] arguments) => (Model)Activator.CreateInstance(assembly.Value.GetType(type, throwOnError: true)!, arguments)!;

    /// <summary>The errors and warnings that stand in generated code.</summary>
    public List<string> ComplaintsAboutGenerated() => [.. Generated
        .SelectMany(tree => Output.GetSemanticModel(tree).GetDiagnostics())
        .Where(found => found.Severity >= DiagnosticSeverity.Warning)
        .Select(Quote)];

    /// <summary>What runs as plain C#, in all classes or in those of one name.</summary>
    public List<(string Member, string Construct, Location Location)> Fallbacks(string? type = null) => [..
        from tree in Input.SyntaxTrees
        let model = Output.GetSemanticModel(tree)
        from declaration in tree.GetRoot().DescendantNodes(node => node is not BlockSyntax).OfType<ClassDeclarationSyntax>()
        where type is null || declaration.Identifier.Text == type
        from member in model.GetDeclaredSymbol(declaration)!.GetMembers()
        where member.Locations[0].SourceTree == tree && declaration.Span.Contains(member.Locations[0].SourceSpan)
        from fallback in MemberLowering.FallbacksOf(member, model, CancellationToken.None)
        select ($"{declaration.Identifier.Text}.{member.Name}", fallback.Construct, fallback.Location)];

    public string GeneratedFor(string type) => string.Concat(Generated.Where(tree => Path.GetFileName(tree.FilePath).StartsWith($"{type}.", StringComparison.Ordinal)));

    private static string Quote(Diagnostic found) =>
        $"{found}\n    {found.Location.SourceTree?.GetText().Lines[found.Location.GetLineSpan().StartLinePosition.Line].ToString().Trim()}";

    private byte[] Emit()
    {
        using var stream = new MemoryStream();
        var complaints = Output.Emit(stream).Diagnostics
            .Where(found => found.Severity == DiagnosticSeverity.Error || (found.Severity == DiagnosticSeverity.Warning && !Input.SyntaxTrees.Contains(found.Location.SourceTree!)))
            .ToList();
        Assert.True(complaints.Count == 0, string.Join('\n', complaints.Select(Quote)));
        return stream.ToArray();
    }
}
