using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace SuperGen.Tables;

/// <summary>Turns a file's bytes into text: UTF-8 or UTF-16, with or without a mark, and else Windows-1252.</summary>
internal static partial class TextDecoder
{
    private static readonly Encoding[] Marked = [Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>The text, and whether it looks like a code page of another script.</summary>
    public static (string Text, bool IsDoubtful) Decode(byte[] bytes)
    {
        if ((Marked.FirstOrDefault(encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) ?? UnmarkedUtf16(bytes)) is { } wide)
        {
            return (wide.GetString(bytes).TrimStart('\uFEFF'), false);
        }

        if (Utf8.IsValid(bytes))
        {
            return (Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF'), false);
        }

        var text = Windows1252AmongUtf8(bytes).TrimStart('\uFEFF');
        return (text, ForeignRun().IsMatch(text));
    }

    /// <summary>Headings and numbers are ASCII, so in UTF-16 every other byte of them is zero.</summary>
    private static Encoding? UnmarkedUtf16(byte[] bytes)
    {
        var pairs = bytes.Take(4096).Chunk(2).Where(pair => pair.Length == 2).ToList();
        if (pairs.Count(pair => pair is [> 0, 0]) * 2 > pairs.Count)
        {
            return Encoding.Unicode;
        }

        return pairs.Count(pair => pair is [0, > 0]) * 2 > pairs.Count ? Encoding.BigEndianUnicode : null;
    }

    /// <summary>A file that was edited in two programs can hold both encodings.</summary>
    private static string Windows1252AmongUtf8(ReadOnlySpan<byte> bytes)
    {
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = new char[bytes.Length];
        var length = 0;
        while (true)
        {
            var status = Utf8.ToUtf16(bytes, text.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            length += written;
            if (status == OperationStatus.Done)
            {
                return new(text, 0, length);
            }

            length += legacy.GetChars(bytes.Slice(read, 1), text.AsSpan(length));
            bytes = bytes[(read + 1)..];
        }
    }

    [GeneratedRegex(@"[^\x00-\x7F]{3}")]
    private static partial Regex ForeignRun();
}
