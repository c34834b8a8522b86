namespace SuperGen.Distillation;

/// <summary>One chemical in the feed.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Flow">Its flow in the feed, above zero.</param>
public sealed record Component(string Name, double Flow);
