using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SuperGen.Generators.Emitting;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators;

/// <summary>Adds to each attributed class the code that declares its members and writes its rows.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class BlockGenerator : IIncrementalGenerator
{
    /// <summary>The name under which tests track the step that reads a class.</summary>
    public const string ReadingStep = "Reading";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (var role in Roles.OfClasses)
        {
            var classes = context.SyntaxProvider
                .ForAttributeWithMetadataName($"SuperGen.{role}Attribute", static (node, _) => node is ClassDeclarationSyntax, ClassReader.Read)
                .Where(static block => block is not null)
                .WithTrackingName(ReadingStep);

            context.RegisterSourceOutput(classes, static (output, block) =>
            {
                foreach (var (name, text) in ClassEmitter.Emit(block!))
                    output.AddSource(name, text);
            });
        }
    }
}
