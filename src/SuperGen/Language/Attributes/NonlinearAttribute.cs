namespace SuperGen;

/// <summary>
/// Lets the code of a member, a method or a whole class multiply and divide variables, and use <c>Pow</c>, <c>Exp</c>,
/// <c>Log</c> and <c>Sqrt</c>. On a <c>[State]</c> member, it lets a <see cref="Mixture"/> go to several takers at once.
/// </summary>
[AttributeUsage(Targets.ClassOrMember | AttributeTargets.Constructor, Inherited = false)]
public sealed class NonlinearAttribute : Attribute;
