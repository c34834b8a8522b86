using SuperGen.Reports.Pages;
using SuperGen.Reports.Results;

namespace SuperGen.Reports;

/// <summary>One self-contained page: the flowsheet, the ranked designs, their costs, and the MILP's size and gap.</summary>
public sealed class HtmlReport
{
    private readonly Milp milp;
    private readonly Solution[] solutions;

    /// <summary>Makes a report, as in <c>new HtmlReport(milp, milp.Rank().Take(5))</c>.</summary>
    /// <param name="milp">What was solved. If it is infeasible or unbounded, the report asks it why.</param>
    /// <param name="solutions">At least one of its solutions, best first.</param>
    public HtmlReport(Milp milp, params IEnumerable<Solution> solutions)
    {
        ArgumentNullException.ThrowIfNull(milp);
        ArgumentNullException.ThrowIfNull(solutions);
        this.milp = milp;
        this.solutions = [.. solutions];
        if (this.solutions.Length == 0)
            throw new ArgumentException("A report needs at least one solution, such as milp.Solve().", nameof(solutions));
        if (this.solutions.Any(solution => !ReferenceEquals(solution?.Structure.Blocks[0].Block, milp.Structure.Blocks[0].Block)))
            throw new ArgumentException("Every solution must be of the model that the MILP was built from.", nameof(solutions));
    }

    /// <summary>The page's heading; by default the model's name.</summary>
    public string? Title { get; init; }

    /// <summary>Gives sections of your own for each design.</summary>
    public Func<Solution, IEnumerable<ReportSection>>? Sections { get; init; }

    /// <summary>The page.</summary>
    public string ToHtml()
    {
        var presentation = new OwnParts(this);
        return ReportPage.Write(new(milp, solutions, presentation, new(milp.Structure, presentation))
        {
            Explanation = solutions[0].Status is SolveStatus.Infeasible or SolveStatus.Unbounded ? milp.Explain() : null,
            Warnings = [.. milp.Warnings.Concat(solutions.SelectMany(solution => solution.Warnings)).Select(warning => warning.ToString()).Distinct()],
        });
    }

    /// <summary>Writes the page to a file, whole or not at all.</summary>
    public void Save(string path) => OutputFile.WriteText(path, ToHtml());

    private sealed class OwnParts(HtmlReport report) : Presentation
    {
        public override string? Title => report.Title;

        public override IEnumerable<ReportSection> SectionsOf(Solution design) => report.Sections?.Invoke(design) ?? [];
    }
}
