using SuperGen.Collecting;
using SuperGen.Matrix;
using SuperGen.Reformulating;

namespace SuperGen.Solving;

/// <summary>Carries a design over to another program, or to a MILP's columns, for a search to begin from.</summary>
internal static class Starts
{
    /// <summary>The values of an earlier design, matched by path. What it lacks is 0.</summary>
    public static double[] ValuesFor(DisjunctiveProgram program, Design earlier)
    {
        var values = new double[program.Variables.Count];
        var (earlierNames, names, known) = (new Names(earlier.Program), new Names(program), new Dictionary<string, double>());
        foreach (var variable in Enumerable.Range(0, earlier.Values.Length).Where(variable => earlier.Values[variable] != 0))
            known[earlierNames.OfVariable(variable)] = earlier.Values[variable];
        for (var variable = 0; variable < values.Length; variable++)
            values[variable] = known.GetValueOrDefault(names.OfVariable(variable));
        return values;
    }

    public static double[] ColumnsOf(Design design, SparseMilp matrix)
    {
        var columns = new double[matrix.Columns.Count];
        for (var index = 0; index < columns.Length; index++)
        {
            var (kind, subject, place) = matrix.Columns[index].Label;
            columns[index] = kind switch
            {
                LabelKind.Variable => design.Values[subject],
                LabelKind.Copy => IsOn(place) ? design.Values[subject] : 0,
                LabelKind.Off => IsOn(-subject) ? 1 : 0,
                _ => 0,
            };
        }

        return columns;

        // A negated scope is its off side.
        bool IsOn(int scope) => scope >= 0 ? design.IsOn(scope) : !design.IsOn(-scope) && design.IsOn(design.Program.Scopes[-scope].Parent);
    }
}
