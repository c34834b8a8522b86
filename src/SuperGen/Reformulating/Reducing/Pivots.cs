using SuperGen.Collecting;
using SuperGen.Matrix;

namespace SuperGen.Reformulating;

/// <summary>
/// One pass over a MILP that finds the columns that are fixed, or that an equation defines. A column that a definition
/// uses waits for the next pass, so that no definition needs another of the same pass.
/// </summary>
internal sealed class Pivots
{
    // Dividing by a coefficient far below its neighbours would magnify the solver's tolerance.
    private const double SmallestPivotShare = 1e-4;

    private readonly DisjunctiveProgram program;
    private readonly SparseMilp matrix;
    private readonly Substitutions substitutions;
    private readonly int[] uses;
    private readonly bool[] waits;
    private readonly Terms equation = new(16);

    public Pivots(DisjunctiveProgram program, SparseMilp matrix, Substitutions substitutions)
    {
        (this.program, this.matrix, this.substitutions) = (program, matrix, substitutions);
        (uses, waits) = (new int[matrix.Columns.Count], new bool[matrix.Columns.Count]);
        foreach (var column in matrix.Terms.Indexes.AsSpan(0, matrix.Terms.Count))
            uses[column]++;
        for (var column = 0; column < matrix.Columns.Count; column++)
        {
            if (matrix.Columns[column].Lower == matrix.Columns[column].Upper && !substitutions.Defines(column))
                substitutions.Add(column, matrix.Columns[column].Lower);
        }

        for (var row = 0; row < matrix.Rows.Count; row++)
        {
            if (matrix.Rows[row].Lower == matrix.Rows[row].Upper)
                TryDefine(row);
        }
    }

    private enum Purpose
    {
        Any,

        /// <summary>A state's balance stays, as the flowsheet's own row. Only what is bought or sold is taken out.</summary>
        Balance,

        /// <summary>Logic keeps the user's binaries. Only a helper that equals one of them is taken out.</summary>
        Logic,

        /// <summary>Of two alternatives, one's binary is enough.</summary>
        Choice,
    }

    /// <summary>The rows that became definitions, in order, each with the index of its definition.</summary>
    public Table<(int Row, int Definition)> Used { get; } = new();

    private void TryDefine(int index)
    {
        ref var row = ref matrix.Rows[index];
        var purpose = row.Label.Kind switch
        {
            LabelKind.Choice => Purpose.Choice,
            LabelKind.Row when program.Rows[row.Label.Subject].Kind == RowKind.Balance => Purpose.Balance,
            LabelKind.Row when program.Rows[row.Label.Subject].Kind == RowKind.Logic => Purpose.Logic,
            _ => Purpose.Any,
        };
        if (purpose >= Purpose.Logic && row.End - row.Start > (row.Upper == 0 ? 3 : 2))
            return;

        var right = row.Upper;
        equation.DiscardRow();
        for (var term = row.Start; term < row.End; term++)
            right -= substitutions.Expand(matrix.Terms.Indexes[term], matrix.Terms.Coefficients[term], equation);
        equation.DropZeros();
        var pivot = purpose >= Purpose.Logic ? BinaryPivot(purpose, right) : ContinuousPivot(purpose);
        if (pivot < 0)
            return;

        var (column, divisor) = (equation.Indexes[pivot], equation.Coefficients[pivot]);
        for (var term = 0; term < equation.Count; term++)
        {
            if (term == pivot)
                continue;
            var other = equation.Indexes[term];
            substitutions.Terms.Append(other, -equation.Coefficients[term] / divisor);
            waits[other] = true;
            uses[other] += uses[column] - 2;
        }

        Used.Add((index, substitutions.Add(column, right / divisor)));
    }

    private int BinaryPivot(Purpose purpose, double right)
    {
        if (equation.Count < 2 || equation.Count > (purpose == Purpose.Choice ? 3 : 2) || !double.IsInteger(right))
            return -1;
        var pivot = -1;
        for (var term = 0; term < equation.Count; term++)
        {
            var (column, coefficient) = (equation.Indexes[term], equation.Coefficients[term]);
            if (Math.Abs(coefficient) != 1)
                return -1;
            if (!waits[column] && (purpose == Purpose.Choice ? coefficient > 0 : KindOf(column) >= VariableKind.Branch))
                pivot = term;
        }

        return pivot;
    }

    /// <summary>The column in the fewest rows, if taking it out adds no nonzeros; of equals, the first, as in <c>x == …</c>.</summary>
    private int ContinuousPivot(Purpose purpose)
    {
        var (pivot, fewest, largest) = (-1, int.MaxValue, 0.0);
        for (var term = 0; term < equation.Count; term++)
        {
            if (!matrix.Columns[equation.Indexes[term]].IsInteger && Math.Abs(equation.Coefficients[term]) > largest)
                largest = Math.Abs(equation.Coefficients[term]);
        }

        for (var term = 0; term < equation.Count; term++)
        {
            var column = equation.Indexes[term];
            if (uses[column] < fewest && !waits[column] && !matrix.Columns[column].IsInteger
                && Math.Abs(equation.Coefficients[term]) >= SmallestPivotShare * largest
                && (purpose == Purpose.Any || KindOf(column) is VariableKind.Supply or VariableKind.Delivery))
            {
                (pivot, fewest) = (term, uses[column]);
            }
        }

        return (fewest - 1L) * (equation.Count - 2) <= equation.Count ? pivot : -1;
    }

    private VariableKind KindOf(int column) => column < program.Variables.Count ? program.Variables[column].Kind : VariableKind.Continuous;
}
