using SuperGen.Matrix;
using SuperGen.Reports.Pages;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Commands;

/// <summary>Solves a model as the settings ask, writes the files, and prints the answer.</summary>
internal static class Runner
{
    public static int Run(Model model, Presentation presentation, RunSettings settings, Terminal terminal, CancellationToken cancellationToken)
    {
        Outcome outcome;
        List<string> faults = [];
        using (settings.Json && terminal.Output == Console.Out ? new StrayOutput() : null)
        using (var monitor = new SolveMonitor(terminal, cancellationToken))
        {
            outcome = new Inquiry(model, presentation, settings, terminal, monitor, cancellationToken).Answer();
            if (outcome.Failure is { } failure)
                faults.Add(failure);
            monitor.Begin("Drawing");
            faults.AddRange(WriteFiles(outcome, settings, terminal));
        }

        if (settings.Json)
            terminal.WriteJson(json => JsonAnswer.Write(json, outcome, faults));
        else
            TextAnswer.Write(terminal, outcome);
        foreach (var fault in faults)
            terminal.Tell($"error: {fault}");
        return faults.Count > 0 ? ExitCodes.BadInput : outcome.IsComplete ? ExitCodes.Of(outcome.Best.Status) : ExitCodes.Stopped;
    }

    /// <summary>Gives the faults and throws none, because a full disk must not lose the answer.</summary>
    private static List<string> WriteFiles(Outcome outcome, RunSettings settings, Terminal terminal)
    {
        List<string> faults = [];
        if (settings.Report is { } report)
            Try("--report", report, () => OutputFile.WriteText(report, ReportPage.Write(outcome)));
        foreach (var path in settings.Flowsheets)
        {
            if (settings.DesignOnly && !outcome.Best.HasDesign)
                terminal.Warn($"There is no design, so '{path}' shows the whole superstructure.");
            var flowsheet = new Flowsheet(outcome.Milp.Structure, outcome.Best, settings.DesignOnly, outcome.Labels);
            Try("--flowsheet", path, () => flowsheet.Save(path));
        }

        return faults;

        void Try(string option, string path, Action write)
        {
            try
            {
                write();
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                faults.Add($"{option}: cannot write '{path}': {fault.Message}");
            }
        }
    }
}
