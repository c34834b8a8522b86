using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace SuperGen.Distillation;

/// <summary>A problem's tables as they were read.</summary>
public sealed class ProblemTables
{
    private readonly Dictionary<string, string[][]> tables;

    private ProblemTables(Dictionary<string, string[][]> tables) => this.tables = tables;

    /// <summary>A hash of the contents.</summary>
    public string Fingerprint => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(
        string.Join('\n', tables.OrderBy(table => table.Key, StringComparer.Ordinal).SelectMany(table => table.Value).Select(row => string.Join(',', row))))));

    /// <summary>Reads a folder of CSV files.</summary>
    public static ProblemTables Read(string path) => Directory.Exists(path)
        ? new(Directory.GetFiles(path, "*.csv").ToDictionary(file => Path.GetFileNameWithoutExtension(file), file => File.ReadAllLines(file).Select(line => line.Split(',')).ToArray()))
        : throw new InputException(path, "There is no such folder.");

    /// <summary>A copy with one number changed.</summary>
    public ProblemTables With(string table, string row, string column, double value)
    {
        var rows = tables.GetValueOrDefault(table)?.Select(cells => cells.ToArray()).ToArray();
        if (rows?.FirstOrDefault(cells => cells[0] == row) is not { } changed || !rows[0].Contains(column))
        {
            throw new InputException(table, $"There is no {row}.{column}.");
        }

        changed[Array.IndexOf(rows[0], column)] = value.ToString(CultureInfo.InvariantCulture);
        return new(new(tables) { [table] = rows });
    }

    /// <summary>Checks the tables and makes the problem.</summary>
    public DistillationProblem ToProblem(bool heatIntegration = false)
    {
        var splits = Rows("splits").Select(row => new Split(row[0], Number(row[1]), Number(row[2]), Number(row[3]), row.Length > 4 ? Number(row[4]) : null)).ToList();
        var problem = new DistillationProblem(
            Rows("components").Select(row => new Component(row[0], Number(row[1]))),
            splits,
            Rows("utilities").Select(row => new Utility(row[0], row[1] == "hot", Number(row[2]), row.Length > 3 ? Number(row[3]) : null)),
            Rows("columns").Select(row => new ColumnOption(splits.Single(split => split.Name == row[0]), row[1], Number(row[2]), Number(row[3]))),
            Rows("pipes").Select(row => new Pipe(row[0] == "feed" ? null : row[0], row[1], Number(row[2]))));
        if (heatIntegration)
        {
            problem.CheckHeatIntegration();
        }

        return problem;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private IEnumerable<string[]> Rows(string table) => tables.GetValueOrDefault(table, []).Skip(1);
}
