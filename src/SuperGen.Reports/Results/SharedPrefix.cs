namespace SuperGen.Reports.Results;

/// <summary>The start that all labels share, up to a full stop, a colon or an underscore: <c>North_</c> in <c>North_Mill</c>.</summary>
internal sealed class SharedPrefix
{
    private static readonly char[] Separators = ['.', ':', '_'];

    private readonly int length;

    public SharedPrefix(IEnumerable<string> labels)
    {
        string[] all = [.. labels.Distinct()];
        if (all.Length < 2)
            return;
        var common = all.Min(label => label.AsSpan().CommonPrefixLength(all[0]));
        var end = all[0].AsSpan(0, common).LastIndexOfAny(Separators) + 1;

        // Of R_1 and R_2, the numbers alone would say nothing.
        if (all.All(label => label[end..].TrimStart() is [var first, _, ..] && char.IsLetter(first)))
            length = end;
    }

    /// <summary>For one of the labels that it was made from.</summary>
    public string DropFrom(string label) => length == 0 ? label : label[length..].TrimStart();
}
