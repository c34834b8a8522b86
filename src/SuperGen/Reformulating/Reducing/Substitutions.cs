using SuperGen.Collecting;
using SuperGen.Scaling;

namespace SuperGen.Reformulating;

/// <summary>The columns that were taken out of a MILP, each as a constant plus terms of columns that were still in it.</summary>
internal sealed class Substitutions(int columns)
{
    private readonly Table<Definition> definitions = new();

    // One more than the index of the column's definition.
    private readonly int[] positions = new int[columns];
    private double[]? sizes;

    public Terms Terms { get; } = new(16);

    public int Count => definitions.Count;

    public ref Definition this[int index] => ref definitions[index];

    public bool Defines(int column) => positions[column] != 0;

    /// <summary>Defines a column by the open row of <see cref="Terms"/>.</summary>
    public void Add(int column, double constant)
    {
        var (start, end) = Terms.CloseRow();
        positions[column] = definitions.Count + 1;
        definitions.Add(new(constant, column, start, end));
    }

    /// <summary>Adds a multiple of a column, or of its definition, to a row.</summary>
    /// <returns>The constant that goes with it.</returns>
    public double Expand(int column, double factor, Terms row)
    {
        if (positions[column] == 0)
        {
            row.Add(column, factor);
            return 0;
        }

        ref var definition = ref definitions[positions[column] - 1];
        for (var term = definition.Start; term < definition.End; term++)
            row.Add(Terms.Indexes[term], factor * Terms.Coefficients[term]);
        return factor * definition.Constant;
    }

    /// <summary>Opens a row with the definitions in place of their columns. The source's terms may be the same table.</summary>
    /// <returns>The constant that goes with it, and the size of its largest part.</returns>
    public (double Constant, double Largest) Expand(Terms source, int start, int end, Terms row)
    {
        var (constant, largest, parts) = (0.0, 0.0, 0);
        for (var term = start; term < end; term++)
        {
            var column = source.Indexes[term];
            var part = Expand(column, source.Coefficients[term], row);
            (constant, largest) = (constant + part, Math.Max(largest, Math.Abs(part)));
            parts += Defines(column) ? definitions[positions[column] - 1].End - definitions[positions[column] - 1].Start : 1;
        }

        if (row.Count - row.Start < parts)
            ClearNoise(source, start, end, row);
        return (constant, largest);
    }

    /// <summary>The values of all the columns, from those of the ones that were kept.</summary>
    public double[] Restore(double[] kept)
    {
        var values = new double[positions.Length];
        for (int column = 0, next = 0; column < values.Length; column++)
        {
            if (!Defines(column))
                values[column] = kept[next++];
        }

        for (var index = definitions.Count - 1; index >= 0; index--)
        {
            var (value, column, start, end) = definitions[index];
            for (var term = start; term < end; term++)
                value += Terms.Coefficients[term] * values[Terms.Indexes[term]];
            values[column] = value;
        }

        return values;
    }

    /// <summary>What is left where the parts of a coefficient cancel would otherwise pass for a row that fixes its column.</summary>
    private void ClearNoise(Terms source, int start, int end, Terms row)
    {
        sizes ??= new double[positions.Length];
        for (var term = start; term < end; term++)
        {
            var (column, factor) = (source.Indexes[term], Math.Abs(source.Coefficients[term]));
            if (!Defines(column))
            {
                sizes[column] += factor;
                continue;
            }

            var definition = definitions[positions[column] - 1];
            for (var part = definition.Start; part < definition.End; part++)
                sizes[Terms.Indexes[part]] += factor * Math.Abs(Terms.Coefficients[part]);
        }

        for (var term = row.Start; term < row.Count; term++)
        {
            var (column, coefficient) = (row.Indexes[term], row.Coefficients[term]);
            if (Math.Abs(coefficient) <= Tolerances.ReductionNoise * sizes[column])
                row.Add(column, -coefficient);
            sizes[column] = 0;
        }
    }

    internal readonly record struct Definition(double Constant, int Column, int Start, int End);
}
