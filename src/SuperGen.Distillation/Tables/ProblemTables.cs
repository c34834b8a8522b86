using SuperGen.Distillation.Models;
using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>A problem's tables as they were read. They never change: a study makes a changed copy for each of its cases.</summary>
public sealed class ProblemTables
{
    internal ProblemTables(TableSet tables) => Tables = tables;

    /// <summary>A hash of the names and numbers. It does not depend on where the tables lie, or on how they were saved.</summary>
    public string Fingerprint => Load(ProblemFingerprint.Of);

    /// <summary>The tables in general form, in which a study finds the cells to change.</summary>
    public TableSet Tables { get; }

    /// <summary>Reads a folder of CSV files, or a workbook. <see cref="ToProblem"/> checks the values.</summary>
    /// <exception cref="InputException">A file, a table or a column is missing or cannot be read. It lists the other mistakes
    /// too.</exception>
    public static ProblemTables Read(string path) => From(Open(path));

    /// <summary>Reads a problem's tables from an open folder or workbook. <see cref="ToProblem"/> checks the values.</summary>
    /// <exception cref="InputException">A table or a column is missing or cannot be read. It lists the other mistakes too.</exception>
    public static ProblemTables From(TableSet tables)
    {
        ArgumentNullException.ThrowIfNull(tables);
        var read = new ProblemTables(tables);
        try
        {
            read.Load(inner => new OpenedTables(inner));
        }
        catch (InputException)
        {
            read.Check(new());
            throw;
        }

        return read;
    }

    /// <summary>A copy with one number changed, such as <c>With("utilities", "steam", "price", 40)</c>.</summary>
    /// <param name="table">The table's name.</param>
    /// <param name="row">A component, split or utility. In <c>columns</c> it is <c>SPLIT.COLUMN</c>, and in <c>pipes</c>
    /// <c>FROM.TO</c>.</param>
    /// <param name="column">The name of a column of numbers.</param>
    /// <param name="value">The new number, in the column's own unit.</param>
    /// <exception cref="InputException">There is no such table, row or column.</exception>
    public ProblemTables With(string table, string row, string column, double value) =>
        new(InputException.Around(() => Tables.With(Tables.Find(table, row, column), value)));

    /// <summary>Checks the tables, and makes the problem.</summary>
    /// <param name="heatIntegration">Whether to require what heat integration needs.</param>
    /// <exception cref="InputException">The tables have mistakes.</exception>
    public DistillationProblem ToProblem(bool heatIntegration = false) => new(this, new() { HeatIntegration = heatIntegration });

    /// <summary>Checks the tables, and makes the problem that a model with these options needs. Derived splits depend on them.</summary>
    /// <exception cref="InputException">The tables have mistakes, or an option is out of range.</exception>
    public DistillationProblem ToProblemFor(DistillationOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ModelChoice.CheckRanges(options);
        return new(this, options);
    }

    internal static TableSet Open(string path) => InputException.Around(() => TableSet.Open(path));

    internal ProblemReader Check(DistillationOptions options) => Load(tables => new ProblemReader(tables, options));

    private T Load<T>(Func<TableSet, T> read) => InputException.Around(() => Tables.Load(read));
}
