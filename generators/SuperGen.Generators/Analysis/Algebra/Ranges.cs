using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Reading;
using SuperGen.Rules;

namespace SuperGen.Generators.Analysis.Algebra;

/// <summary>Finds a <c>min</c> above its <c>max</c>, where both are written out.</summary>
internal static class Ranges
{
    public static void Check(OperationAnalysisContext context)
    {
        var creation = context.Operation;
        if (Written(creation) is var (min, max) && min > max)
            context.ReportDiagnostic(RuleCatalog.MinAboveMax.At(creation.Syntax.GetLocation(), creation.Subject(context.ContainingSymbol), min, max));
    }

    /// <summary>The bounds of a new variable or state, if both are constants.</summary>
    public static (double Min, double Max)? Written(IOperation creation)
    {
        var (method, arguments) = creation switch
        {
            IObjectCreationOperation made => (made.Constructor, made.Arguments),
            IInvocationOperation call => (call.TargetMethod, call.Arguments),
            _ => default,
        };
        return method?.ContainingType.IsInSuperGen() == true && creation.IsCreation()
            && arguments.Argument("min")?.ConstantValue.Value is double min && arguments.Argument("max")?.ConstantValue.Value is double max
                ? (min, max)
                : null;
    }
}
