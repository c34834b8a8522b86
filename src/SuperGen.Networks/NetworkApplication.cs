using System.CommandLine;
using SuperGen.Networks.Commands;
using SuperGen.Networks.Data;
using SuperGen.Networks.PGraph;
using SuperGen.Reports;
using SuperGen.Tables;

namespace SuperGen.Networks;

/// <summary><c>supergen solve</c>: a process network from tables, or from a P-graph file.</summary>
public sealed class NetworkApplication() : ModelApplication("solve", "Find the best process network from tables, or from a P-graph file.")
{
    private const int MostSegments = 1000;

    private readonly Option<double?> segments = CommandOption.Number(
        "--segments",
        "Take each cost whose exponent is not 1 as N straight segments. Without it, such costs are exact.",
        "N",
        count => double.IsInteger(count) && count is >= 1 and <= MostSegments,
        $"a whole number from 1 to {MostSegments}");

    /// <inheritdoc/>
    public override string InputDescription => "A folder of CSV tables, a workbook, or a P-graph file (.in or .pgsx).";

    /// <inheritdoc/>
    public override IReadOnlyList<Option> Options => [segments];

    /// <inheritdoc/>
    public override bool HasFixedModel => true;

    /// <inheritdoc/>
    public override Starter Starter { get; } = new NetworkStarter();

    /// <inheritdoc/>
    public override ModelInput Read(string path, ParseResult options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (PGraphFile.IsOne(path))
            return PGraphInput.Open(path);
        var count = (int?)options.GetValue(segments);
        return ModelInput.FromTables(TableSet.Open(path), tables =>
        {
            var network = ProcessNetwork.Read(tables, count);
            return new(network, new NetworkPresentation(path, new TableCauses(network.Data, tables).Reword));
        });
    }

    /// <inheritdoc/>
    public override bool Recognizes(string path)
    {
        try
        {
            return PGraphFile.IsOne(path) || Array.Exists([TableNames.Recipes, TableNames.Markets], TableSet.Open(path).Has);
        }
        catch (TableException)
        {
            return false;
        }
    }
}
