using SuperGen.Reports.Results;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Charts;

/// <summary>A finished study in tables, for the page and the terminal. Each shows at most <paramref name="mostRows"/> rows.</summary>
internal sealed class StudyTables(CaseTable cases, StoredResults results, string designHeading, int mostRows)
{
    public Winners Winners { get; } = new(results);

    public IReadOnlyList<Parameter> Varying { get; } = Parameter.Varying(cases);

    /// <summary>The stretches along the parameter, if just one varies.</summary>
    public List<Stretch>? Stretches => field ??= Varying is [{ IsComplete: true } only] ? Stretch.Along(only, Winners, cases.Count) : null;

    /// <summary>Such as <c>26 cases: 25 optimal, 1 failed</c>.</summary>
    public string Tally() => $"{Format.Count(cases.Count, "case")}: {string.Join(", ", Statuses().Select(pair => $"{Format.Count(pair.Count)} {pair.Word}"))}";

    public IEnumerable<(string Word, int Count)> Statuses() =>
        Enum.GetValues<SolveStatus>().Select(status => (Word: CaseRecord.WordFor(status), Count: results.With(status).Count())).Where(pair => pair.Count > 0);

    public TextTable Wins() => Fill(
        new("How often each design wins", "Design", Capitalized(designHeading), TextColumn.Number("Cases"), TextColumn.Number("Share")),
        Winners.All,
        winner => [winner.Label, winner.Parts, Format.Count(winner.Wins), Format.Percent((double)winner.Wins / cases.Count)]);

    public TextTable? Ranges() => Stretches is null ? null : Fill(
        new("Where each design is best", "Design", Capitalized(designHeading), Varying[0].Name, "Cost"),
        Stretches,
        stretch =>
        [
            stretch.Winner.Label,
            stretch.Winner.Parts,
            Parameter.Text(Varying[0].Value(stretch.Cases[0]), Varying[0].Value(stretch.Cases[^1])),
            string.Join(" to ", new[] { Cost(stretch.Cases[0]), Cost(stretch.Cases[^1]) }.Distinct()),
        ]);

    public TextTable Scenarios() => Fill(
        new("Cost by case", [TextColumn.Number("Case"), .. cases.LabelHeadings, .. cases.Parameters.Select(TextColumn.Number), "Design", TextColumn.Number("Cost")]),
        Enumerable.Range(0, cases.Count),
        index => [Format.Count(index + 1), .. cases.Cells(index), Winners.Of(index).Label, Cost(index)]);

    public TextTable Troubles() => Fill(
        new("Cases without a proved best design", "Case", "Status", "Reason"),
        Enumerable.Range(0, cases.Count).Where(index => results.Status(index) != SolveStatus.Optimal),
        index => [cases.Describe(index), CaseRecord.WordFor(results.Status(index)!.Value), results.Reason(index) ?? ""]);

    private static string Capitalized(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    private string Cost(int index) => results.Objective(index) is { } cost ? Format.Number(cost) : "";

    private TextTable Fill<T>(TextTable table, IEnumerable<T> items, Func<T, string[]> row)
    {
        foreach (var item in items.Take(mostRows))
            table.Add(row(item));
        if (items.Count() - mostRows is > 0 and var rest)
            table.Note = $"And {Format.Count(rest)} more. results.csv has every case.";
        return table;
    }
}
