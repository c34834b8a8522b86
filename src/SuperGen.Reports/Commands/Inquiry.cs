using System.Diagnostics;
using SuperGen.Collecting;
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
        var whatIf = forced is not null && best.HasDesign ? WhatIf(milp, best, forced) : null;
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

    private Proposition? Forced(BlockFinder finder)
    {
        Proposition[] demands =
        [
            .. settings.ForcedOn.Select(name => AnyOn(name, "--force-on")),
            .. settings.ForcedOff.Select(name => !AnyOn(name, "--force-off")),
        ];
        return demands.Length > 0 ? Logic.All(demands) : null;

        Proposition AnyOn(string name, string option) => Logic.Any(finder.Find(name, option).Select(node => node.Block));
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

    private WhatIf WhatIf(Milp milp, Solution best, Proposition forced)
    {
        monitor.Begin("Solving the forced design");
        var question = string.Join(" and ", [.. settings.ForcedOn.Select(name => $"{name} on"), .. settings.ForcedOff.Select(name => $"{name} off")]);
        var design = best.Status == SolveStatus.Optimal && best[forced] ? best : milp.SolveForced(forced, monitor, cancellationToken);
        Warn(design.Warnings.Select(warning => warning.ToString()));
        if (design.Status != SolveStatus.Infeasible)
            return new(question, design, null);

        // The demand goes into a MILP of its own, to be explained like any infeasible model. That build is not
        // cancelled, because the best design is in hand and must still be printed.
        var variant = model.Build(milp.Options with { Subject = (!forced).Implies((Expr)0 >= 1) }, CancellationToken.None);
        var why = Explain(variant, design)!;
        var causes = why.Causes.Select(cause => cause.Path == Collector.GivenConstraint.Name ? cause with { Path = question, Description = "is asked for" } : cause);
        return new(question, design, new(why.Status, [.. causes], why.IsMinimal));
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
