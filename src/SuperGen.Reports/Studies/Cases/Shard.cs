using System.Globalization;
using SuperGen.Reports.Commands;

namespace SuperGen.Reports.Studies.Cases;

/// <summary>One of several parts of a sweep, numbered from 1. Cases are dealt out in turn, so that a slow region is shared.</summary>
internal readonly record struct Shard(int Number, int Count)
{
    public static Shard Whole => new(1, 1);

    public static Shard Parse(string text) =>
        text.Split('/') is [var left, var right]
        && int.TryParse(left, CultureInfo.InvariantCulture, out var number)
        && int.TryParse(right, CultureInfo.InvariantCulture, out var count)
        && number >= 1 && number <= count
            ? new(number, count)
            : throw new BadInputException($"--shard {text}: Write I/N, where I is from 1 to N, as in 2/8.");

    public static Shard Holding(int index, int count) => new(index % count + 1, count);

    public bool Holds(int index) => Holding(index, Count) == this;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Number}/{Count}");
}
