using SuperGen.Reports.Results;

namespace SuperGen.Networks.Commands;

/// <summary>Names an answer after its input. The blocks say all the rest themselves.</summary>
internal sealed class NetworkPresentation(string path) : Presentation
{
    public override string Title => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
}
