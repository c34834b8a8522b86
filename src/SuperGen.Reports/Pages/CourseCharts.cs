using SuperGen.Reports.Plants;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Pages;

/// <summary>A small chart for each load, level and trade of a design.</summary>
internal static class CourseCharts
{
    private const int MostOfAKind = 48;

    public static string Sections(IReadOnlyList<Course> courses, Periods periods)
    {
        var ofUnits = courses.Where(course => course.Kind != CourseKind.Trade).ToArray();
        var title = ofUnits.Any(course => course.Kind == CourseKind.Level) ? "Loads and levels" : "Loads";
        return Section(title, ofUnits, periods) + Section("Trades", [.. courses.Where(course => course.Kind == CourseKind.Trade)], periods);
    }

    private static string Section(string title, Course[] courses, Periods periods)
    {
        if (courses.Length == 0)
            return "";
        Course[] shown = [.. courses.GroupBy(course => course.Kind).SelectMany(kind => kind.Take(MostOfAKind))];
        string?[] notes =
        [
            shown.Any(course => course.Limit is not null) ? "A dashed line is the size that is built." : null,
            periods.Count > CourseChart.MostSteps
                ? "Each step shows the mean of several periods, and the band their least and most."
                : null,
            shown.Length < courses.Length ? $"Not drawn: {Format.Count(courses.Length - shown.Length)} more. The workbook has all." : null,
        ];
        var charts = string.Concat(shown.Select(course => new CourseChart(course, periods).ToHtml()));
        return Html.Section(title, $"<div class=\"charts\">\n{charts}</div>{Html.Note(Format.Sentences(notes))}");
    }
}
