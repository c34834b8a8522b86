using System.Text.RegularExpressions;

namespace SuperGen.Tool.Init;

/// <summary>Takes the value of <c>--components</c> apart.</summary>
internal static partial class ComponentList
{
    /// <summary>Several values are one list that the shell has cut at its spaces, or else one name each.</summary>
    public static string[] Parse(string[] values)
    {
        var list = string.Join(' ', values).Trim();
        if (list.Contains(';'))
        {
            return list.TrimEnd(';').Split(';');
        }

        var names = Separator().Split(list.TrimEnd(','));
        return names.Length > 1 ? names : values;
    }

    /// <summary>A comma, unless it stands between the locants of a name such as 1,3-butadiene or N,N-dimethylformamide.</summary>
    [GeneratedRegex(@"(?<!(^|[-,\s(])([0-9]{1,2}|N)'?),|,(?!(([0-9]{1,2}|N)'?,)*([0-9]{1,2}|N)'?-)", RegexOptions.ExplicitCapture)]
    private static partial Regex Separator();
}
