using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace SuperGen.Reports.Studies.Cases;

/// <summary>The cases of a sweep, numbered from 0: each has a value for each parameter, and may have labels.</summary>
internal abstract class CaseTable
{
    public const int MostCases = 1_000_000;

    public abstract int Count { get; }

    public abstract IReadOnlyList<string> Parameters { get; }

    /// <summary>The headings of columns that only name or describe a case.</summary>
    public virtual IReadOnlyList<string> LabelHeadings => [];

    /// <summary>The units of measure of the parameters, by name.</summary>
    public IReadOnlyDictionary<string, string?> Measures { get; set; } = new Dictionary<string, string?>();

    public IEnumerable<string> Headings => LabelHeadings.Concat(Parameters);

    /// <summary>The shortest text that reads back as the same number; empty for NaN.</summary>
    public static string Text(double value) => double.IsNaN(value) ? "" : (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>NaN where the case leaves a parameter without a value.</summary>
    public abstract double Value(int index, int parameter);

    public virtual IReadOnlyList<string> Labels(int index) => [];

    public IEnumerable<string> Cells(int index) => Labels(index).Concat(Parameters.Select((_, parameter) => Text(Value(index, parameter))));

    /// <summary>Such as <c>case 3 (utilities.steam.price=20)</c>.</summary>
    public string Describe(int index)
    {
        var values = Parameters.Select((name, parameter) => (Name: name, Text: Text(Value(index, parameter))))
            .Where(value => value.Text.Length > 0).Select(value => $"{value.Name}={value.Text}");
        var name = Labels(index) is [{ Length: > 0 } label, ..] ? label : string.Join(", ", values);
        return string.Create(CultureInfo.InvariantCulture, $"case {index + 1} ({name})");
    }

    /// <summary>A hash of every cell, in order. It is stored, so it must never change.</summary>
    public string Fingerprint()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var cell in Enumerable.Range(0, Count).SelectMany(Cells))
        {
            hash.AppendData(Encoding.UTF8.GetBytes(cell + '\0'));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
