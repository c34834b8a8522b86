using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SuperGen.Tables.Tests;

public class CsvFormTests : TableFolder
{
    private static readonly Dictionary<string, Func<string, string>> Forms = new()
    {
        ["plain"] = text => text,
        ["Windows line ends"] = text => text.Replace("\n", "\r\n"),
        ["old Mac line ends"] = text => text.Replace("\n", "\r"),
        ["no last line end"] = text => text.TrimEnd(),
        ["semicolons"] = text => text.Replace(',', ';'),
        ["tabs"] = text => text.Replace(',', '\t'),
        ["decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["quoted decimal commas"] = text => Regex.Replace(text, @"(\d+)\.(\d+)", "\"$1,$2\""),
        ["thousands commas"] = text => text.Replace("1200.5", "\"1,200.5\""),
        ["thousands points"] = text => text.Replace(',', ';').Replace('.', ',').Replace("1200", "1.200"),
        ["thousands spaces"] = text => text.Replace("1200", "1\u202F200"),
        ["everything quoted, after spaces"] = text => Regex.Replace(text, "[^,\n]+", " \"$0\" "),
        ["spaces"] = text => text.Replace(",", " ,\u00A0"),
        ["headings as words"] = text => Header(text, header => header.ToUpperInvariant().Replace('_', ' ')),
        ["units in brackets"] = text => Header(
            text, header => header.Replace("flow", "flow (kmol/h)").Replace("cost", "cost [k$/yr]").Replace("price", "Price ($/GJ)")),
        ["units without brackets"] = text =>
            Header(text, header => header.Replace("flow", "flow_kmol_h").Replace("cost", "cost in $").Replace("price", "\"price, $/GJ\"")),
        ["a row of units"] = text => Header(text, header => $"{header}\n{Regex.Replace(header, "[^,]+", "-")}"),
        ["a title"] = text => $"Components; splits; utilities; 6\" pipes\n\n{text}",
        ["a separator line"] = text => $"sep=;\n{text.Replace(',', ';')}",
        ["empty rows"] = text => text.Replace("\n", "\n\n,,\n \n"),
        ["reversed columns"] = text => EachLine(text, line => string.Join(',', line.Split(',').Reverse())),
        ["extra columns"] = text => EachLine(text, line => $",{line},\"flow meter, cost\ncentre\""),
        ["trailing commas below the header"] = text => Regex.Replace(text, @"(?<=\d)\n", ",\n"),
        ["a total and a note"] = text =>
            $"{text}Total,{(text.StartsWith("component", StringComparison.Ordinal) ? "1850.5" : "")}\n\nSource: made up\n",
        ["a Markdown table"] = text =>
            $"```\n{Header(EachLine(text, line => $"| {line.Replace(",", " | ")} |"), header => $"{header}\n|---|---|")}\n```",
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Every_form_gives_the_same_problem(string form)
    {
        WriteAll(All.Select(table => (table.Name, Forms[form](table.Text))));

        AssertIsTheProblem(Read());
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Every_encoding_gives_the_same_names(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllBytes(PathOf("utilities.csv"),
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Utilities.Replace("water", "Kühlöl – 5 €"))]);

        Assert.Equal("Kühlöl – 5 €", Read().Utilities[0].Name);
        Assert.Empty(Read().Warnings);
    }

    [Fact]
    public void The_code_page_of_another_script_gets_a_warning()
    {
        File.WriteAllBytes(
            PathOf("utilities.csv"), CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Utilities.Replace("water", "вода")));

        Assert.Equal(["utilities.csv: It is not UTF-8, and was read as Windows-1252. If names look wrong, save it as CSV UTF-8."], Lines(
            Read().Warnings));
    }

    [Fact]
    public void File_names_may_differ_in_case_spaces_and_extension()
    {
        WriteAll(All);
        File.Move(PathOf("components.csv"), PathOf("Components .CSV"));
        File.Move(PathOf("splits.csv"), PathOf("SPLITS.csv.txt"));
        File.Move(PathOf("pipes.csv"), PathOf("pipe.tsv"));
        File.WriteAllText(PathOf("._utilities.csv"), "\0");

        AssertIsTheProblem(Read());
    }

    [Fact]
    public void The_culture_plays_no_part()
    {
        WriteAll(All);
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("tr-TR");
        try
        {
            Write("utilities", Utilities.Replace("utility,kind,price", "UTILITY,KIND,PRICE"));

            AssertIsTheProblem(Read());
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private static string Header(string text, Func<string, string> change) =>
        change(text[..text.IndexOf('\n')]) + text[text.IndexOf('\n')..];

    private static string EachLine(string text, Func<string, string> change) =>
        string.Join('\n', text.TrimEnd().Split('\n').Select(change));
}
