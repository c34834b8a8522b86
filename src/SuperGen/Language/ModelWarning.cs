namespace SuperGen;

/// <summary>Something doubtful in a model that can be solved all the same.</summary>
/// <param name="Id">The diagnostic's id, such as SG0202.</param>
/// <param name="Path">The path of the member that it is about.</param>
/// <param name="Message">What is wrong, and what to do.</param>
public sealed record ModelWarning(string Id, string Path, string Message)
{
    /// <summary>The id and the message.</summary>
    public override string ToString() => $"{Id}: {Message}";
}
