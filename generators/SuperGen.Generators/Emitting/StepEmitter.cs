using SuperGen.Generators.Lowering;

namespace SuperGen.Generators.Emitting;

/// <summary>Writes steps as statements.</summary>
internal static class StepEmitter
{
    public static void Write(SourceWriter source, IEnumerable<Step> steps, string writer)
    {
        foreach (var step in steps)
        {
            switch (step)
            {
                case RowCall call when call.Method.StartsWith("Begin", StringComparison.Ordinal):
                    source.Indent($"{writer}.{call.Method}({call.Arguments});");
                    break;
                case RowCall call:
                    if (call.Method.StartsWith("End", StringComparison.Ordinal))
                        source.Outdent();
                    source.Line($"{writer}.{call.Method}({call.Arguments});");
                    break;
                case Statement statement:
                    source.Line(statement.Code);
                    break;
                case Comment comment:
                    source.Gap();
                    source.Line($"// {comment.Text}");
                    break;
                case Nest nest:
                    source.Open(nest.Header);
                    Write(source, nest.Steps, writer);
                    source.Close();
                    break;
                case Section section:
                    source.Indent(section.Labels);
                    Write(source, section.Steps, writer);
                    source.Outdent();
                    break;
            }
        }
    }
}
