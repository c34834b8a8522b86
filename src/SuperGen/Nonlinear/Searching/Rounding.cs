using SuperGen.Collecting;
using SuperGen.Scaling;

namespace SuperGen.Nonlinear;

/// <summary>Turns a point of the relaxation into a design's decisions, and a start for its numbers.</summary>
internal static class Rounding
{
    /// <param name="program">The program.</param>
    /// <param name="relaxed">A value for each of its variables.</param>
    /// <param name="isGenerous">Turns on every optional scope that is used at all, and not only those that are mostly on.</param>
    public static double[] Of(DisjunctiveProgram program, double[] relaxed, bool isGenerous)
    {
        var isUsed = new bool[program.Scopes.Count];
        for (var index = 0; isGenerous && index < relaxed.Length; index++)
            isUsed[program.Variables[index].Home] |= Math.Abs(relaxed[index]) > Tolerances.CurveRounding;
        var isOn = new bool[program.Scopes.Count];
        isOn[0] = true;
        for (var scope = 1; scope < isOn.Length; scope++)
        {
            var (parent, disjunction) = (program.Scopes[scope].Parent, program.Disjunctions[program.Scopes[scope].Disjunction]);
            if (isOn[parent] && disjunction.FirstAlternative == scope)
                isOn[Likeliest(scope)] = !disjunction.IsOptional || isUsed[scope] || ShareOf(scope) > ShareOf(parent) / 2;
        }

        var point = new double[relaxed.Length];
        for (var index = 0; index < point.Length; index++)
        {
            var variable = program.Variables[index];
            if (!isOn[variable.Home])
                continue;

            // In the hull, a scope that is partly on holds that part of its variables.
            var value = variable.IsSwitch ? 1 : relaxed[index] / Math.Max(ShareOf(variable.Home), Tolerances.CurveRounding);
            point[index] = variable.IsInteger
                ? new Interval(Math.Ceiling(variable.Lower), Math.Floor(variable.Upper)).Nearest(Math.Round(value)) + 0.0
                : new Interval(variable.Lower, variable.Upper).Nearest(value);
        }

        return point;

        double ShareOf(int scope) => scope == 0 ? 1 : relaxed[program.Scopes[scope].Binary];

        int Likeliest(int first)
        {
            var likeliest = first;
            for (var scope = first; scope >= 0; scope = program.Scopes[scope].NextAlternative)
                likeliest = ShareOf(scope) > ShareOf(likeliest) ? scope : likeliest;
            return likeliest;
        }
    }

    /// <summary>The same number for all points with the same decisions, on every run.</summary>
    public static long KeyOf(DisjunctiveProgram program, double[] point)
    {
        var key = 0L;
        for (var index = 0; index < point.Length; index++)
        {
            if (program.Variables[index].IsInteger)
                key = unchecked(key * 1_000_003 + (long)point[index]);
        }

        return key;
    }
}
