using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering.Code;

namespace SuperGen.Generators.Lowering;

// A choice between values becomes a choice between statements.
internal sealed partial class BodyCompiler
{
    private bool TryBranches(Value value, Action<Value> use)
    {
        switch (value.Open)
        {
            case IConditionalOperation { WhenFalse: { } otherwise } choice:
                steps.Nest($"if ({copy.Text(value.At(choice.Condition))})", () => use(value.At(choice.WhenTrue)));
                steps.Else(() => use(value.At(otherwise)));
                return true;
            case ISwitchExpressionOperation choice:
                steps.Nest($"switch ({copy.Text(value.At(choice.Value))})", () => Arms(value, choice, use));
                return true;
            case IThrowOperation thrown:
                steps.Statement($"{copy.Text(value.At(thrown))};");
                return true;
            default:
                return false;
        }
    }

    private void Arms(Value value, ISwitchExpressionOperation choice, Action<Value> use)
    {
        foreach (var arm in choice.Arms)
        {
            var pattern = ((SwitchExpressionArmSyntax)arm.Syntax).Pattern;
            var label = pattern is not DiscardPatternSyntax ? $"case {copy.Text(pattern, value.Frame)}" : arm.Guard is null ? "default" : "case var _";
            steps.Section(arm.Guard is null ? $"{label}:" : $"{label} when {copy.Primary(value.At(arm.Guard))}:", () =>
            {
                use(value.At(arm.Value));
                if (arm.Value.Unwrapped() is not IThrowOperation)
                    steps.Statement("break;");
            });
        }

        if (!choice.Arms.Any(arm => arm is { Pattern.Syntax: DiscardPatternSyntax, Guard: null }))
            steps.Section("default:", () => steps.Statement("throw new global::System.Runtime.CompilerServices.SwitchExpressionException();"));
    }
}
