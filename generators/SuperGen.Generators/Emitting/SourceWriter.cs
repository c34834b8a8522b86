using System.Text;

namespace SuperGen.Generators.Emitting;

/// <summary>Writes indented C#, with the same line ends on every machine.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder text = new();
    private int depth;
    private bool atStart = true;

    public void Line(string line)
    {
        text.Append(' ', 4 * depth).Append(line).Append('\n');
        atStart = false;
    }

    /// <summary>An empty line, except at the start of a block.</summary>
    public void Gap()
    {
        if (!atStart)
            text.Append('\n');
        atStart = true;
    }

    public void Indent(string line)
    {
        Line(line);
        depth++;
        atStart = true;
    }

    public void Outdent() => depth--;

    public void Open(string header)
    {
        if (header.Length > 0)
            Line(header);
        Indent("{");
    }

    public void Close()
    {
        Outdent();
        Line("}");
    }

    public override string ToString() => text.ToString();
}
