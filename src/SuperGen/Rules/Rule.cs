using System.Globalization;

namespace SuperGen.Rules;

internal enum RuleSeverity
{
    Hidden,
    Warning,
    Error,
}

/// <summary>One kind of mistake. This folder is compiled into both the runtime and the analyzer, so they use the same words.</summary>
internal sealed record Rule(string Id, RuleSeverity Severity, string Title, string MessageFormat)
{
    public string Describe(params object[] arguments) => string.Format(CultureInfo.InvariantCulture, MessageFormat, arguments);
}
