using System.Globalization;
using SuperGen.Collecting;

namespace SuperGen.Generators.Tests.Support;

/// <summary>What a model writes, as text that shows every bit of every number.</summary>
internal static class Rows
{
    /// <summary>Checks that the compiled code writes exactly what running the members as plain C# does.</summary>
    public static void AssertSameOnBothPaths(Model model) => Assert.Equal(Everything(model, plain: true), Everything(model, plain: false));

    /// <summary>The compiled constraints and costs, such as <c>Cap[0]: 2 X -1 Y &lt;= 5</c>, once the plain path has agreed.</summary>
    public static List<string> Of(Model model)
    {
        AssertSameOnBothPaths(model);
        var program = Collector.Collect(model);
        return [.. program.Rows.Span.ToArray().Where(row => row.Kind != RowKind.Balance).Select(row => Text(program, row))];
    }

    private static List<string> Everything(Model model, bool plain)
    {
        DisjunctiveProgram program;
        try
        {
            program = Collector.Collect(model, plain: plain);
        }
        catch (ModelException fault)
        {
            return [fault.Message];
        }

        var paths = program.Tree.Paths;
        return
        [
            .. program.Rows.Span.ToArray().Select(row => $"{Text(program, row)} in {row.Scope} of {string.Join(' ', program.Terms.Indexes[row.Start..row.End])}"),
            .. program.Variables.Span.ToArray().Select(variable => $"{paths.Of(variable.Origin)} {variable}"),
            .. program.Definitions.Select(definition => definition.ToString()),
            .. program.Scopes.Span.ToArray().Select(scope => scope.ToString()),
            .. program.Disjunctions.Span.ToArray().Select(disjunction => disjunction.ToString()),
            .. program.Logic.Select(entry => $"{paths.Of(entry.Origin)} in {entry.Scope}: {Text(program, entry.Proposition)}"),
            .. program.EmptyDisjunctions.Select(paths.Of),
            $"maximizes {program.Maximizes}",
        ];
    }

    private static string Text(DisjunctiveProgram program, Row row)
    {
        var paths = program.Tree.Paths;
        var terms = Enumerable.Range(row.Start, row.End - row.Start)
            .Select(term => $"{Text(program.Terms.Coefficients[term])} {paths.Of(program.Variables[program.Terms.Indexes[term]].Origin)} ");
        var end = !row.IsComparison ? $"+ {Text(0 - row.Right)}"
            : $"{row.Relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "==" }} {Text(row.Right)}";
        return $"{paths.Of(row.Origin)}: {string.Concat(terms)}{end}";
    }

    private static string Text(DisjunctiveProgram program, Proposition proposition) => proposition is Formula formula
        ? $"{formula.GetType().Name}({string.Join(", ", formula.Parts.Select(part => Text(program, part)))})"
        : $"{program.BinaryOf(proposition)}";

    private static string Text(double number) => number.ToString("R", CultureInfo.InvariantCulture);
}
