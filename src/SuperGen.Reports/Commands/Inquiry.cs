using System.Diagnostics;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Commands;

/// <summary>Builds a model and asks it every question in the settings.</summary>
internal sealed class Inquiry(
    Model model, Presentation presentation, RunSettings settings, Terminal terminal, SolveMonitor monitor, CancellationToken cancellationToken)
{
    private readonly List<string> warnings = [];

    public Outcome Answer()
    {
        var clock = Stopwatch.StartNew();
        Warn(presentation.Warnings);
        monitor.Begin("Building");
        var milp = model.Build(settings.SolveOptions, cancellationToken);
        Warn(milp.Warnings.Select(warning => warning.ToString()));

        var labels = new Labels(milp.Structure, presentation);
        var finder = new BlockFinder(milp.Structure, labels);
        var counted = settings.Counted.Count > 0
            ? [.. settings.Counted.SelectMany(name => finder.Find(name, "--count")).Select(node => node.Block).Distinct()]
            : presentation.Counted?.ToArray();
        var forced = Forced(finder);
        foreach (var path in settings.Exports)
            milp.Export(path);

        var relaxation = settings.Stats ? Relax(milp) : null;
        var solutions = Rank(milp, counted);
        var best = solutions[0];
        var whatIf = forced is not null && best.HasDesign ? WhatIf(milp, forced) : null;
        return new(milp, solutions, presentation, labels)
        {
            Counted = counted,
            Asked = settings.Best,
            Relaxation = relaxation,
            WhatIf = whatIf,
            Explanation = Explain(milp, best),
            Marginals = settings.Marginals && best.HasDesign ? best.Marginals() : null,
            Warnings = warnings,
            Elapsed = clock.Elapsed,
        };
    }

    private Constraint? Forced(BlockFinder finder)
    {
        Constraint[] demands =
        [
            .. settings.ForcedOn.Select(name => finder.Find(name, "--force-on").Sum(node => node.Block.Binary) >= 1),
            .. settings.ForcedOff.Select(name => finder.Find(name, "--force-off").Sum(node => node.Block.Binary) <= 0),
        ];
        return demands.Length > 0 ? Constraint.All(demands) : null;
    }

    private Solution Relax(Milp milp)
    {
        monitor.Begin("Solving the relaxation");
        return milp.SolveRelaxation(cancellationToken);
    }

    private List<Solution> Rank(Milp milp, Block[]? counted)
    {
        List<Solution> solutions = [];
        monitor.Begin("Solving");
        foreach (var solution in milp.Rank(counted, monitor, cancellationToken).Take(settings.Best))
        {
            solutions.Add(solution);
            Warn(solution.Warnings.Select(warning => warning.ToString()));
            monitor.Begin(FormattableString.Invariant($"Design {solutions.Count + 1} of {settings.Best}"));
        }

        return solutions;
    }

    /// <summary>The demand goes into a MILP of its own, so that a refusal can be explained like any infeasible model.</summary>
    private WhatIf WhatIf(Milp milp, Constraint forced)
    {
        monitor.Begin("Solving the forced design");
        var question = string.Join(" and ", [.. settings.ForcedOn.Select(name => $"{name} on"), .. settings.ForcedOff.Select(name => $"{name} off")]);

        // Not cancelled: the best design is in hand, and must still be printed.
        var variant = model.Build(milp.Options with { Subject = forced }, CancellationToken.None);
        var design = variant.Solve(monitor, cancellationToken);
        Warn(design.Warnings.Select(warning => warning.ToString()));
        return new(question, design, Explain(variant, design));
    }

    private Explanation? Explain(Milp milp, Solution solution)
    {
        if (solution.Status is not (SolveStatus.Infeasible or SolveStatus.Unbounded))
            return null;
        monitor.Begin($"Finding why it is {Format.Status(solution.Status)}");
        return milp.Explain(cancellationToken);
    }

    private void Warn(IEnumerable<string> messages)
    {
        foreach (var message in messages.Except(warnings).ToArray())
        {
            warnings.Add(message);
            terminal.Warn(message);
        }
    }
}
