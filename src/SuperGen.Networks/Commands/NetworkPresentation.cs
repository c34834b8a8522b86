using SuperGen.Reports.Results;

namespace SuperGen.Networks.Commands;

/// <summary>Names an answer after its input, and causes after its rows. The blocks say all the rest themselves.</summary>
internal sealed class NetworkPresentation(string path, Func<Explanation, Explanation> reword) : Presentation
{
    public override string Title => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));

    public override Explanation Reword(Explanation explanation) => reword(explanation);
}
