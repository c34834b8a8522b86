using SuperGen.Distillation;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Sweeps;

namespace SuperGen.Tool.Sweep;

/// <summary>Plans a sweep in which each case is the input tables with some numbers changed.</summary>
internal static class DistillationSweep
{
    public static CaseGrid Grid(ProblemTables tables, IEnumerable<string> texts)
    {
        var variations = new List<Variation>();
        foreach (var text in texts)
        {
            var variation = Variation.Parse(text);
            var name = TableCell.Find(tables, variation.Name, $"--vary {text}").Cell.Name;
            if (variations.Exists(earlier => earlier.Name == name))
                throw new BadInputException($"--vary {text}: {name} is varied twice. List all its values in one --vary.");
            variations.Add(variation with { Name = name });
        }

        return new(variations);
    }

    public static SweepPlan Plan(string input, ProblemTables tables, CaseTable cases, DistillationOptions options, SolveOptions solving, Terminal terminal)
    {
        // A mistake in the tables or the options is said once, here, and not in every case.
        var problem = tables.ToProblem(options.HeatIntegration);
        var layout = DistillationModel.Create(problem, options).Layout;
        TableCell[] cells = [.. cases.Parameters.Select(name => TableCell.Parse(name)!)];
        foreach (var warning in problem.Warnings.Select(warning => warning.ToString()).Concat(cells.SelectMany(cell => WhyUnused(cell, problem, options))))
            terminal.Warn(warning);

        DistillationModel ModelOf(int index) => Changed(tables, cells.Select((cell, parameter) => (cell, cases.Value(index, parameter))), options);

        return new(
            $"Sweep of {Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(input)))}",
            cases,
            tables.Fingerprint,
            Describe(layout, options, solving),
            "splits",
            SweepPlan.Solving(cases, ModelOf, solving, (model, solution) => model.ReadDesign(solution).Splits, terminal.Warn));
    }

    private static DistillationModel Changed(ProblemTables tables, IEnumerable<(TableCell Cell, double Value)> changes, DistillationOptions options)
    {
        try
        {
            foreach (var (cell, value) in changes.Where(change => !double.IsNaN(change.Value)))
                tables = tables.With(cell.Table, cell.Row, cell.Column, value);
            return DistillationModel.Create(tables.ToProblem(options.HeatIntegration), options);
        }
        catch (InputException error)
        {
            // Without the file and row, which would send the user to a cell that is right.
            var reasons = error.Problems.Select(problem => problem.Column is { } column ? $"{column}: {problem.Message}" : problem.Message);
            throw new BadInputException(string.Join(' ', reasons), error);
        }
    }

    private static IEnumerable<string> WhyUnused(TableCell cell, DistillationProblem problem, DistillationOptions options)
    {
        if (cell.Column is "temperature" or "temperature_difference" && !options.HeatIntegration)
            yield return $"{cell.Name} has no effect without --heat-integration.";
        if (cell is { Table: "splits", Column: "fixed_cost" or "variable_cost" } && problem.Columns.Count > 0)
            yield return $"{cell.Name} has no effect: the costs in the columns table replace those of the splits.";
    }

    /// <summary>These are stored and compared. A later option must be left out while it has its default, or old folders would be refused.</summary>
    private static Dictionary<string, string> Describe(DistillationLayout layout, DistillationOptions options, SolveOptions solving)
    {
        var described = new Dictionary<string, string>
        {
            ["model"] = layout.ToString().ToLowerInvariant(),
            ["heat-integration"] = options.HeatIntegration ? "on" : "off",
            ["reformulation"] = solving.Reformulation.ToString().ToLowerInvariant(),
            ["solver"] = solving.Solver.ToString().ToLowerInvariant(),
            ["gap"] = CaseTable.Text(solving.Gap),
        };
        if (options.HeatIntegration)
            described["approach"] = CaseTable.Text(options.Approach);
        if (solving.TimeLimit is { } limit)
            described["time-limit"] = CaseTable.Text(limit.TotalSeconds);
        return described;
    }
}
