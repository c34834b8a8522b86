namespace SuperGen.Reports;

/// <summary>Something that the user can mend. A command prints the message alone, and exits with 1.</summary>
/// <param name="message">Where the mistake is, what it is, and what to write instead.</param>
/// <param name="cause">The exception that showed it, if any.</param>
public sealed class BadInputException(string message, Exception? cause = null) : Exception(message, cause);
