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
    private readonly Scratch scratch;
    private readonly bool[] waits;
    private readonly Terms equation;
    private int[]? uses;
    private int[]? definedColumns;

    public Pivots(DisjunctiveProgram program, SparseMilp matrix, Substitutions substitutions, Scratch scratch)
    {
        (this.program, this.matrix, this.substitutions, this.scratch) = (program, matrix, substitutions, scratch);
        (waits, equation) = (scratch.Zeros<bool>(matrix.Columns.Count), scratch.Keep(new Terms(16)));
        for (var column = 0; column < matrix.Columns.Count; column++)
        {
            if (matrix.Columns[column].Lower == matrix.Columns[column].Upper && !substitutions.Defines(column))
                substitutions.Add(column, matrix.Columns[column].Lower);
        }

        // Balances come last, so that the flows in them are free to be defined by their own tasks first.
        var balances = scratch.Keep(new Table<int>());
        for (var row = 0; row < matrix.Rows.Count; row++)
        {
            if (matrix.Rows[row].Lower != matrix.Rows[row].Upper)
                continue;
            if (PurposeOf(matrix.Rows[row].Label) is var purpose and not Purpose.Balance)
                TryDefine(row, purpose);
            else
                balances.Add(row);
        }

        foreach (var row in balances)
            TryDefine(row, Purpose.Balance);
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

    /// <summary>The column that a row has come to define, or -1.</summary>
    public int DefinedBy(int row) => definedColumns is null ? -1 : definedColumns[row] - 1;

    private Purpose PurposeOf(Label label) => label.Kind switch
    {
        LabelKind.Choice => Purpose.Choice,
        LabelKind.Row when program.Rows[label.Subject].Kind == RowKind.Balance => Purpose.Balance,
        LabelKind.Row when program.Rows[label.Subject].Kind == RowKind.Logic => Purpose.Logic,
        _ => Purpose.Any,
    };

    private void TryDefine(int index, Purpose purpose)
    {
        ref var row = ref matrix.Rows[index];
        if (purpose >= Purpose.Logic && row.End - row.Start > (row.Upper == 0 ? 3 : 2))
            return;

        var uses = this.uses ??= CountUses();
        if (purpose == Purpose.Balance && !HasTradedColumn(row))
            return;

        var right = row.Upper;
        equation.DiscardRow();
        for (var term = row.Start; term < row.End; term++)
            right -= substitutions.Expand(matrix.Terms.Indexes[term], matrix.Terms.Coefficients[term], equation);
        equation.DropZeros();
        var pivot = purpose >= Purpose.Logic ? BinaryPivot(purpose, right) : ContinuousPivot(purpose, uses);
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

        substitutions.Add(column, right / divisor);
        (definedColumns ??= scratch.Zeros<int>(matrix.Rows.Count))[index] = column + 1;
    }

    private int[] CountUses()
    {
        var (counts, indexes) = (scratch.Zeros<int>(matrix.Columns.Count), matrix.Terms.Indexes);
        foreach (ref var row in matrix.Rows)
        {
            for (var term = row.Start; term < row.End; term++)
                counts[indexes[term]]++;
        }

        return counts;
    }

    /// <summary>A balance starts with what is bought or sold.</summary>
    private bool HasTradedColumn(in MatrixRow row) => row.Start < row.End && KindOf(matrix.Terms.Indexes[row.Start]) is VariableKind.Supply or VariableKind.Delivery;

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
    private int ContinuousPivot(Purpose purpose, int[] uses)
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
