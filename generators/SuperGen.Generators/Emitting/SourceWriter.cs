using System.Text;

namespace SuperGen.Generators.Emitting;

/// <summary>Writes indented C#, with the same line ends on every machine.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder text = new();
    private int depth;
    private bool atBlockStart = true;

    public void Line(string line)
    {
        text.Append(' ', 4 * depth).Append(line).Append('\n');
        atBlockStart = false;
    }

    /// <summary>An empty line, except at the start of a block.</summary>
    public void Gap()
    {
        if (!atBlockStart)
            text.Append('\n');
        atBlockStart = true;
    }

    public void Open(string header)
    {
        if (header.Length > 0)
            Line(header);
        Line("{");
        depth++;
        atBlockStart = true;
    }

    public void Close()
    {
        depth--;
        Line("}");
    }

    public override string ToString() => text.ToString();
}
