namespace SuperGen.Reports.Commands;

/// <summary>Something that the user can mend. <see cref="CommandHost"/> prints the message alone and exits with 1.</summary>
internal sealed class BadInputException(string message, Exception? cause = null) : Exception(message, cause);
