using System.Globalization;
using SuperGen.Reports.Commands;

namespace SuperGen.Reports.Studies.Cases;

/// <summary>Every combination of the parameters' values. The last parameter changes fastest.</summary>
internal sealed class CaseGrid : CaseTable
{
    private readonly IReadOnlyList<Variation> variations;
    private readonly int[] strides;

    public CaseGrid(params IReadOnlyList<Variation> variations)
    {
        var count = variations.Aggregate(1.0, (product, variation) => product * variation.Values.Count);
        if (count > MostCases)
        {
            throw new BadInputException(string.Create(
                CultureInfo.InvariantCulture, $"The grid has {count:N0} cases, and a sweep can have {MostCases:N0}. Vary fewer values."));
        }

        this.variations = variations;
        Count = (int)count;
        Parameters = [.. variations.Select(variation => variation.Name)];
        var stride = Count;
        strides = [.. variations.Select(variation => stride /= variation.Values.Count)];
    }

    public override int Count { get; }

    public override IReadOnlyList<string> Parameters { get; }

    public override double Value(int index, int parameter)
    {
        var values = variations[parameter].Values;
        return values[index / strides[parameter] % values.Count];
    }
}
