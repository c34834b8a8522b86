using System.Security.Cryptography;
using System.Text;

namespace SuperGen.Distillation;

/// <summary>A problem's tables as they were read. They never change: a study makes a changed copy for each of its cases.</summary>
public sealed class ProblemTables
{
    private readonly Dictionary<Schema, BoundTable> tables;

    /// <summary>What was found while the files were read.</summary>
    private readonly Findings findings;

    internal ProblemTables(IEnumerable<BoundTable> tables, Findings findings) =>
        (this.tables, this.findings) = (tables.ToDictionary(table => table.Schema), findings);

    /// <summary>A hash of the names and numbers. It does not depend on where the tables lie, or on how they were saved.</summary>
    public string Fingerprint
    {
        get
        {
            var rows = Schema.All.Select(schema => tables[schema]).SelectMany(table => table.Rows.Select(row =>
                $"{table.Schema.Name}\t{table.Scale}\t{string.Join('\t', table.Schema.Fields.Select(column => Content(table, row, column)))}"));
            return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', rows))));
        }
    }

    /// <summary>Reads a folder of CSV files, or a workbook. <see cref="ToProblem"/> checks the values.</summary>
    /// <exception cref="InputException">A file, a table or a column is missing or cannot be read. It lists the other mistakes too.</exception>
    public static ProblemTables Read(string path)
    {
        var read = Load(path);
        if (read.findings.Errors.Count > 0)
        {
            read.Check(heatIntegration: false);
        }

        return read;
    }

    /// <summary>A copy with one number changed, such as <c>With("utilities", "steam", "price", 40)</c>.</summary>
    /// <param name="table">The table's name.</param>
    /// <param name="row">A component, split or utility. In <c>columns</c> it is <c>SPLIT.COLUMN</c>, and in <c>pipes</c> <c>FROM.TO</c>.</param>
    /// <param name="column">The name of a column of numbers.</param>
    /// <param name="value">The new number, in the column's own unit.</param>
    /// <exception cref="InputException">There is no such table, row or column.</exception>
    public ProblemTables With(string table, string row, string column, double value)
    {
        var (found, foundRow, field, _) = CellFinder.Find(tables, table, row, column);
        return new(tables.Values.Select(other => other == found ? found.With(foundRow, field, value) : other), findings);
    }

    /// <summary>Checks the tables, and makes the problem.</summary>
    /// <param name="heatIntegration">Whether to require what heat integration needs.</param>
    /// <exception cref="InputException">The tables have mistakes.</exception>
    public DistillationProblem ToProblem(bool heatIntegration = false) => new(this, heatIntegration);

    /// <summary>Reads what can be read, and keeps the mistakes for <see cref="Check"/>.</summary>
    internal static ProblemTables Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var findings = new Findings();
        var tables = TableFinder.Find(path, findings)
            .Select(found => found.Value is null ? BoundTable.Of(found.Key, []) : TableBinder.Bind(found.Key, found.Value, findings));
        return new(tables.OfType<BoundTable>(), findings);
    }

    /// <summary>The one spelling of the cell that <see cref="With"/> would change, and the number that it holds now.</summary>
    internal (string CanonicalName, double? Value) Find(string table, string row, string column)
    {
        var (found, foundRow, field, name) = CellFinder.Find(tables, table, row, column);
        return (name, found.NumberOf(foundRow, field));
    }

    internal (ProblemReader Contents, List<InputProblem> Warnings) Check(bool heatIntegration)
    {
        var all = findings.Copy();
        var contents = new ProblemReader(tables, heatIntegration, all);
        all.ThrowIfAnyError();
        return (contents, Findings.InOrder(all.Warnings));
    }

    private static string Content(BoundTable table, TableRow row, Field field) =>
        field.IsNumber && table.NumberOf(row, field) is { } value ? NumberText.Format(value) : table.CellOf(row, field).Text;
}
