namespace SuperGen.Collecting;

internal enum Operation : byte
{
    Product,
    Quotient,
    Power,
    Exp,
    Log,
}

/// <summary>
/// While the scope is on, the variable Result is the operation on the variables Left and Right; Right is -1 where there is
/// only one. Result's home is the scope. An argument's home may be anywhere.
/// </summary>
internal readonly record struct Definition(Operation Operation, int Result, int Left, int Right, double Exponent, int Scope, int Origin);
