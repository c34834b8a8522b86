using SuperGen.Matrix;
using static SuperGen.Solving.HighsApi;

namespace SuperGen.Solving;

/// <summary>An instance of HiGHS. Make, use and dispose of it on one thread.</summary>
internal sealed class HighsModel : IDisposable
{
    private const int ByRows = 2;
    private const int Minimize = 1;
    private const int FeasiblePoint = 2;

    private int columnCount;

    public HighsModel()
    {
        Set("output_flag", "false");
        Set("threads", 1);
    }

    public nint Pointer { get; private set; } = Highs_create();

    public double Cost => Highs_getObjectiveValue(Pointer);

    /// <summary>Only a model with integers has one.</summary>
    public double Bound => Highs_getDoubleInfoValue(Pointer, "mip_dual_bound", out var bound) == 0 ? bound : double.NegativeInfinity;

    public bool HasIntegers { get; private set; }

    public void Set(string option, int value) => Require(Highs_setIntOptionValue(Pointer, option, value), option);

    public void Set(string option, double value) => Require(Highs_setDoubleOptionValue(Pointer, option, value), option);

    public void Set(string option, string value) => Require(Highs_setStringOptionValue(Pointer, option, value), option);

    /// <returns>False if HiGHS refuses the numbers.</returns>
    public bool Load(SparseMilp matrix, bool withObjective)
    {
        var (columns, rows) = (matrix.Columns.Span.ToArray(), matrix.Rows.Span.ToArray());
        var (starts, indexes, coefficients) =
            (new List<int>(rows.Length), new List<int>(matrix.Terms.Count), new List<double>(matrix.Terms.Count));
        foreach (var row in rows)
        {
            starts.Add(indexes.Count);
            for (var term = row.Start; term < row.End; term++)
            {
                indexes.Add(matrix.Terms.Indexes[term]);
                coefficients.Add(matrix.Terms.Coefficients[term]);
            }
        }

        columnCount = columns.Length;
        HasIntegers = columns.Any(column => column.IsInteger);
        return Error != Highs_passMip(
            Pointer, columns.Length, rows.Length, indexes.Count, ByRows, Minimize, withObjective ? matrix.Offset : 0,
            Array.ConvertAll(columns, column => withObjective ? column.Cost : 0),
            Array.ConvertAll(columns, column => column.Lower),
            Array.ConvertAll(columns, column => column.Upper),
            Array.ConvertAll(rows, row => row.Lower),
            Array.ConvertAll(rows, row => row.Upper),
            [.. starts], [.. indexes], [.. coefficients],
            Array.ConvertAll(columns, column => column.IsInteger ? 1 : 0));
    }

    /// <summary>HiGHS checks the point. Where it fails, it keeps the integers and tries to mend the rest.</summary>
    public void StartFrom(double[] columns)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(columns.Length, columnCount);
        _ = Highs_setSolution(Pointer, columns, 0, 0, 0);
    }

    /// <summary>The columns of the best point, or null.</summary>
    public double[]? Best()
    {
        var isOptimal = Highs_getModelStatus(Pointer) == HighsStatus.Optimal;
        if (!isOptimal && (Highs_getIntInfoValue(Pointer, "primal_solution_status", out var status) != 0 || status != FeasiblePoint))
            return null;
        var columns = new double[columnCount];
        return Highs_getSolution(Pointer, columns, 0, 0, 0) == Error ? null : columns;
    }

    public void Dispose()
    {
        if (Pointer != 0)
            Highs_destroy(Pointer);
        Pointer = 0;
    }

    private static void Require(int status, string option)
    {
        if (status == Error)
            throw new InvalidOperationException($"HiGHS refused its option '{option}'.");
    }
}
