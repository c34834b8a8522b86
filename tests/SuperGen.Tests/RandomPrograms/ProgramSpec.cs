namespace SuperGen.Tests.RandomPrograms;

// A disjunctive program as plain data, so that the model and the enumeration read the same thing and share no code.

internal sealed record VariableSpec(int Owner, double Min, double Max, bool IsInteger);

/// <summary>A term names a variable, or by a negative number the binary of block -1 - n.</summary>
internal sealed record LinearSpec((int Index, double Coefficient)[] Terms, double Constant);

internal abstract record ConstraintSpec;

/// <summary>The linear part is at most (-1), equal to (0) or at least (1) zero.</summary>
internal sealed record RowSpec(LinearSpec Linear, int Sense) : ConstraintSpec;

internal sealed record GroupSpec(bool All, ConstraintSpec[] Parts) : ConstraintSpec;

internal sealed record ImpliesSpec(LogicSpec Condition, ConstraintSpec Consequence) : ConstraintSpec;

internal enum LogicOperator
{
    Block,
    Not,
    And,
    Or,
    Xor,
    Iff,
    Exactly,
    AtMost,
    AtLeast,
}

internal sealed record LogicSpec(LogicOperator Operator, int Number, LogicSpec[] Parts)
{
    public bool IsTrue(bool[] on) => (Operator, Parts.Count(part => part.IsTrue(on))) switch
    {
        (LogicOperator.Block, _) => on[Number],
        (LogicOperator.Not, var count) => count == 0,
        (LogicOperator.And, var count) => count == Parts.Length,
        (LogicOperator.Or, var count) => count > 0,
        (LogicOperator.Xor, var count) => count == 1,
        (LogicOperator.Iff, var count) => count != 1,
        (LogicOperator.Exactly, var count) => count == Number,
        (LogicOperator.AtMost, var count) => count <= Number,
        (_, var count) => count >= Number,
    };
}

internal sealed record BlockSpec(int Parent)
{
    public List<ConstraintSpec> Constraints { get; } = [];

    public List<LinearSpec> Costs { get; } = [];

    public List<LogicSpec> Logic { get; } = [];

    public List<int[]> ExactlyOne { get; } = [];

    public List<int[]> AtLeastOne { get; } = [];
}

/// <summary>Block 0 is the model, and its costs are the objective.</summary>
internal sealed record ProgramSpec(List<VariableSpec> Variables, List<BlockSpec> Blocks);
