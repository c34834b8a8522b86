using System.IO.Compression;

namespace SuperGen.Tables.Tests;

public class WorkbookTests : TableFolder
{
    [Fact]
    public void A_workbook_gives_the_same_problem_and_fingerprint_as_the_folder()
    {
        WriteAll(All);
        var path = Workbook(_ => { });

        AssertIsTheProblem(Plant.Read(path));
        Assert.Equal(Plant.Read(Folder).Tables.Fingerprint, Plant.Read(path).Tables.Fingerprint);
    }

    [Fact]
    public void It_may_be_laid_out_as_people_do()
    {
        var path = Workbook(book =>
        {
            book.AddWorksheet("Notes", position: 1).Cell("A1").Value = 100;
            var components = book.Worksheet("components");
            components.Cell("B2").Value = "1,200.5";
            components.Cell("B3").FormulaA1 = "Notes!A1*3";
            components.Cell("B4").FormulaA1 = "B3+50";
            components.Cell("A5").Value = "Total";
            components.Cell("B5").FormulaA1 = "SUM(B2:B4)";
            components.Name = " Components";
            var splits = book.Worksheet("splits");
            splits.Row(1).InsertRowsAbove(2);
            splits.Column(1).InsertColumnsBefore(1);
            splits.Cell("B1").Value = "Splits";
            splits.Range("B1:F1").Merge();
            splits.Cell("C3").Value = "Fixed\ncost (k$)";
            splits.Cell("XFD4").Value = "far away";
            splits.Range("D4:E7").Style.NumberFormat.Format = "0%";
            splits.Row(5).Hide();
            book.Worksheet("columns").Range("A2:A3").Merge();
        });

        AssertIsTheProblem(Plant.Read(path));
    }

    [Theory]
    [InlineData("", "<v>300</v>", "NOSUCHFUNCTION(1)")]
    [InlineData("fullCalcOnLoad=\"1\"", "<v>0</v>", "100*3")]
    [InlineData("", "<v></v>", "100*3")]
    public void A_formula_gives_its_stored_result_unless_that_is_a_placeholder(string setting, string stored, string formula)
    {
        var path = Workbook(book => book.Worksheet("components").Cell("B3").FormulaA1 = "777");
        Edit(path, "xl/worksheets/sheet1.xml", "777</x:f>", $"{formula}</x:f>{stored.Replace("v>", "x:v>")}");
        Edit(path, "xl/workbook.xml", "<x:calcPr ", $"<x:calcPr {setting} ");

        AssertIsTheProblem(Plant.Read(path));
    }

    [Fact]
    public void A_text_number_takes_its_mark_from_another_sheet()
    {
        var path = Workbook(book =>
        {
            book.Worksheet("components").Cell("B2").Value = "1,125";
            book.Worksheet("splits").Cell("C2").Value = "0,78";
        });

        Assert.Equal(1.125, Plant.Read(path).Components[0].Flow);
    }

    [Fact]
    public void A_folder_may_hold_just_the_workbook()
    {
        Array.ForEach(Directory.GetFiles(Folder), File.Delete);
        Workbook(_ => { });
        File.WriteAllText(PathOf("~$book.xlsx"), "lock");

        AssertIsTheProblem(Read());
    }

    [Fact]
    public void Mistakes_name_the_sheet()
    {
        var path = Workbook(book =>
        {
            var splits = book.Worksheet("splits");
            splits.Cell("B2").Value = new DateTime(2020, 3, 1);
            splits.Cell("B3").FormulaA1 = "1/0";
            book.Worksheet("utilities").Name = "Utilites";
        });

        Assert.Equal(
            [
                "book.xlsx, sheet splits, row 2, column fixed_cost: The spreadsheet has turned this cell into a date or a time. "
                    + "Change the cell's format, and type it again.",
                "book.xlsx, sheet splits, row 3, column fixed_cost: The cell holds the error #DIV/0!. Mend its formula.",
                "book.xlsx: The sheet utilities is missing. If 'Utilites' is that table, rename it.",
            ],
            Mistakes(path));
    }

    [Fact]
    public void A_formula_that_cannot_be_calculated_is_refused() => Assert.Equal(
        ["book.xlsx, sheet splits, row 4, column fixed_cost: The formula has no stored result, and cannot be calculated here. "
            + "Open the workbook in a spreadsheet program and save it."],
        Mistakes(Workbook(book => book.Worksheet("splits").Cell("B4").FormulaA1 = "B4+1")));

    [Fact]
    public void A_file_that_is_no_workbook_is_refused()
    {
        var path = Workbook(_ => { });

        File.WriteAllBytes(path, File.ReadAllBytes(path)[..2000]);
        Assert.StartsWith("book.xlsx: The file is damaged", Assert.Single(Mistakes(path)));

        File.WriteAllBytes(path, [0xD0, 0xCF, 0x11, 0xE0, 0xA1]);
        Assert.StartsWith("book.xlsx: The workbook is in the old .xls format, or has a password.", Assert.Single(Mistakes(path)));
    }

    private static void Edit(string workbook, string part, string from, string to)
    {
        using var archive = ZipFile.Open(workbook, ZipArchiveMode.Update);
        using var stream = archive.GetEntry(part)!.Open();
        var xml = new StreamReader(stream).ReadToEnd();
        Assert.Contains(from, xml);
        stream.SetLength(0);
        using var writer = new StreamWriter(stream);
        writer.Write(xml.Replace(from, to));
    }
}
