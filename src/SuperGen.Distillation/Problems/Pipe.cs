namespace SuperGen.Distillation;

/// <summary>The price of a connection. Connections that have no pipe are free.</summary>
/// <param name="From">The column that sends a mixture, or null for the feed.</param>
/// <param name="To">The column that takes it.</param>
/// <param name="Cost">What is paid when the connection is used.</param>
public sealed record Pipe(string? From, string To, double Cost);
