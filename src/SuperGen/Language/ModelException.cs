using SuperGen.Rules;

namespace SuperGen;

/// <summary>A fault in a model, found when it is built.</summary>
public sealed class ModelException : Exception
{
    internal ModelException(Rule rule, string path, string place, params object[] arguments)
        : base($"{rule.Id}: {rule.Describe(arguments)}{(place.Length > 0 ? $" ({place})" : "")}")
    {
        Id = rule.Id;
        Path = path;
    }

    /// <summary>The diagnostic's id, such as SG0401.</summary>
    public string Id { get; }

    /// <summary>The path of the member at fault, such as <c>Columns[AB/CD].Feed</c>.</summary>
    public string Path { get; }
}
