using System.Globalization;
using SuperGen.Rules;

namespace SuperGen.Collecting;

/// <summary>Keeps numbers that no solver can take out of the program.</summary>
internal static class Numbers
{
    public static void CheckOpenRow(DisjunctiveProgram program, int origin, double constant)
    {
        var terms = program.Terms;
        for (var term = terms.Start; term < terms.Count; term++)
        {
            if (!(Math.Abs(terms.Coefficients[term]) < Limits.LargestNumber))
                throw Fault(program.Tree, origin, terms.Coefficients[term], "coefficient");
        }

        if (!(Math.Abs(constant) < Limits.LargestNumber))
            throw Fault(program.Tree, origin, constant, "constant");
    }

    /// <summary>The declared bounds. One so wide that solvers take it for infinite, like <c>double.MaxValue</c>, is none.</summary>
    public static (double Lower, double Upper) BoundsOf(Var variable, ModelTree tree, int origin)
    {
        var (lower, upper) = (variable.Min, variable.Max);
        if (lower > upper)
            return (lower, upper);
        if (!(lower < Limits.LargestNumber))
            throw Fault(tree, origin, lower, "lower bound");
        if (!(upper > -Limits.LargestNumber))
            throw Fault(tree, origin, upper, "upper bound");
        return (lower <= -Limits.LargestNumber ? double.NegativeInfinity : lower, upper >= Limits.LargestNumber ? double.PositiveInfinity : upper);
    }

    /// <summary>Twelve digits: short enough to hide rounding noise, long enough to show any real change.</summary>
    public static string Text(double value) =>
        double.IsInfinity(value) ? (value > 0 ? "inf" : "-inf") : (value + 0.0).ToString("G12", CultureInfo.InvariantCulture).Replace('E', 'e');

    private static ModelException Fault(ModelTree tree, int origin, double value, string use) => double.IsFinite(value)
        ? tree.Fault(RuleCatalog.LimitExceeded, origin, "1e15 for any number", $"It has {Text(value)} as a {use}; use larger units.")
        : tree.Fault(RuleCatalog.NotANumber, origin, value, use);
}
