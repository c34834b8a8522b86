using SuperGen.Reports.Results;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Charts;

/// <summary>A finished study in tables, for the page and the terminal. Each shows at most <paramref name="mostRows"/> rows.</summary>
internal sealed class StudyTables(CaseTable cases, StoredResults results, StudyWording wording, int mostRows)
{
    private const int MostResults = 6;

    public Winners Winners { get; } = new(results);

    public Quantity Objective { get; } = Quantity.Objective(results, wording);

    /// <summary>The first few named results that every design has. results.csv has them all.</summary>
    public IReadOnlyList<Quantity> Results { get; } = [.. Quantity.Results(results, wording)
        .Where(result => Enumerable.Range(0, cases.Count).All(index => result.Of(index) is null == results.Objective(index) is null))
        .Take(MostResults)];

    public IReadOnlyList<Parameter> Varying { get; } = Parameter.Varying(cases);

    /// <summary>The stretches along the parameter, if just one varies.</summary>
    public List<Stretch>? Stretches => field ??= Varying is [{ IsComplete: true } only] ? Stretch.Along(only, Winners, cases.Count) : null;

    private IEnumerable<Quantity> Quantities => Results.Prepend(Objective);

    /// <summary>The column before it is headed Design already.</summary>
    private string PartsHeading =>
        wording.DesignHeading is var word && word == "design" ? "Parts" : char.ToUpperInvariant(word[0]) + word[1..];

    /// <summary>Such as <c>26 cases: 25 optimal, 1 failed</c>.</summary>
    public string Tally() =>
        $"{Format.Count(cases.Count, "case")}: {string.Join(", ", Statuses().Select(pair => $"{Format.Count(pair.Count)} {pair.Word}"))}";

    public IEnumerable<(string Word, int Count)> Statuses() =>
        Enum.GetValues<SolveStatus>().Select(status => (Word: CaseRecord.WordFor(status), Count: results.With(status).Count()))
            .Where(pair => pair.Count > 0);

    public TextTable Wins() => Fill(
        new("How often each design wins", "Design", PartsHeading, TextColumn.Number("Cases"), TextColumn.Number("Share")),
        Winners.All,
        winner => [winner.Label, winner.Parts, Format.Count(winner.Wins), Format.Percent((double)winner.Wins / cases.Count)]);

    public TextTable? Ranges() => Stretches is null ? null : Fill(
        new("Where each design is best", ["Design", PartsHeading, Varying[0].Title, .. Quantities.Select(quantity => quantity.Title)]),
        Stretches,
        stretch =>
        [
            stretch.Winner.Label,
            stretch.Winner.Parts,
            Parameter.Text(Varying[0].Value(stretch.Cases[0]), Varying[0].Value(stretch.Cases[^1])),
            .. Quantities.Select(
                quantity => string.Join(" to ", new[] { stretch.Cases[0], stretch.Cases[^1] }.Select(quantity.Text).Distinct())),
        ]);

    public TextTable Scenarios() => Fill(
        new(
            $"{Objective.Name} by case",
            [
                TextColumn.Number("Case"),
                .. cases.LabelHeadings,
                .. cases.Parameters.Select(TextColumn.Number),
                "Design",
                .. Results.Append(Objective).Select(quantity => TextColumn.Number(quantity.Title)),
            ]),
        Enumerable.Range(0, cases.Count),
        index =>
        [
            Format.Count(index + 1),
            .. cases.Cells(index),
            Winners.Of(index).Label,
            .. Results.Append(Objective).Select(quantity => Number(quantity, index)),
        ]);

    public TextTable Troubles() => Fill(
        new("Cases without a proved best design", "Case", "Status", "Reason"),
        Enumerable.Range(0, cases.Count).Where(index => results.Status(index) != SolveStatus.Optimal),
        index => [cases.Describe(index), CaseRecord.WordFor(results.Status(index)!.Value), results.Reason(index) ?? ""]);

    private static string Number(Quantity quantity, int index) => quantity.Of(index) is { } value ? Format.Number(value) : "";

    private TextTable Fill<T>(TextTable table, IEnumerable<T> items, Func<T, string[]> row)
    {
        foreach (var item in items.Take(mostRows))
            table.Add(row(item));
        if (items.Count() - mostRows is > 0 and var rest)
            table.Note = $"And {Format.Count(rest)} more. results.csv has every case.";
        return table;
    }
}
