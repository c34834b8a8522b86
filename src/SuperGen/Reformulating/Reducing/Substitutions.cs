using SuperGen.Collecting;

namespace SuperGen.Reformulating;

/// <summary>The columns that were taken out of a MILP, each as a constant plus terms of columns that were still in it.</summary>
internal sealed class Substitutions(int columns)
{
    private readonly Table<Definition> definitions = new();

    // One more than the index of the column's definition.
    private readonly int[] positions = new int[columns];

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

    internal readonly record struct Definition(double Constant, int Column, int Start, int End);
}
