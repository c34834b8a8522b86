using SuperGen.Reports.Studies.Running;

namespace SuperGen.Reports;

/// <summary>Many independent solves, on all cores.</summary>
public static class Study
{
    /// <summary>Makes a model for each case and solves it. A case that throws fails by itself, and the others go on.</summary>
    /// <param name="cases">The cases, such as prices or records of scenarios.</param>
    /// <param name="model">Makes a new model for a case. It is called on several threads at once.</param>
    /// <param name="options">The solver's options and the number of workers.</param>
    /// <param name="progress">Told of the progress, on the calling thread.</param>
    /// <param name="cancellationToken">Ends the study early. The finished cases keep their results, and the rest are stopped.</param>
    /// <returns>A result for each case, in the cases' order.</returns>
    public static IReadOnlyList<CaseResult<TCase, TModel>> Solve<TCase, TModel>(
        IEnumerable<TCase> cases,
        Func<TCase, TModel> model,
        StudyOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TModel : Model =>
        Summarize(cases, model, result => result, options, progress, cancellationToken);

    /// <summary>As <see cref="Solve"/>, but keeps only a summary of each result, so that the models can be freed.</summary>
    /// <param name="cases">The cases, such as prices or records of scenarios.</param>
    /// <param name="model">Makes a new model for a case. It is called on several threads at once.</param>
    /// <param name="summary">
    /// Takes what is worth keeping from a result, on several threads at once. If it throws, so does the study.
    /// </param>
    /// <param name="options">The solver's options and the number of workers.</param>
    /// <param name="progress">Told of the progress, on the calling thread.</param>
    /// <param name="cancellationToken">Ends the study early. The finished cases keep their results, and the rest are stopped.</param>
    /// <returns>A summary for each case, in the cases' order.</returns>
    public static IReadOnlyList<TSummary> Summarize<TCase, TModel, TSummary>(
        IEnumerable<TCase> cases,
        Func<TCase, TModel> model,
        Func<CaseResult<TCase, TModel>, TSummary> summary,
        StudyOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TModel : Model
    {
        ArgumentNullException.ThrowIfNull(cases);
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(summary);
        options ??= new();

        TCase[] all = [.. cases];
        var summaries = new TSummary[all.Length];
        using var meter = ProgressMeter.OnConsole(options.ShowProgress, progress);
        var started = Workers.Run(
            all.Length,
            options.Workers,
            (index, stop) => summaries[index] = summary(SolveCase(all[index], model, options.SolveOptions, stop)),
            done => meter.Report(done, all.Length),
            cancellationToken);
        for (var index = started; index < all.Length; index++)
        {
            summaries[index] = summary(new(all[index]));
        }

        return summaries;
    }

    /// <summary>
    /// Finds designs where neither objective can be lowered without raising the other. Both are minimized, in place of
    /// the model's objective; negate one to maximize it.
    /// </summary>
    /// <param name="model">Makes a new model. It is called for each point, on several threads at once.</param>
    /// <param name="first">The first objective, such as <c>plant => plant.TotalCost</c>.</param>
    /// <param name="second">The second objective. The points are spread evenly over its range.</param>
    /// <param name="points">The most points to find, 2 or more. A front of fewer points is found whole.</param>
    /// <param name="options">The solver's options and the number of workers.</param>
    /// <param name="progress">Told of the progress, on the calling thread.</param>
    /// <param name="cancellationToken">Ends the search early, with the points found so far.</param>
    /// <exception cref="ModelException">The model, or one of the objectives, has a fault.</exception>
    public static ParetoFront<TModel> Pareto<TModel>(
        Func<TModel> model,
        Func<TModel, Expr> first,
        Func<TModel, Expr> second,
        int points = 20,
        StudyOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellationToken = default)
        where TModel : Model
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        ArgumentOutOfRangeException.ThrowIfLessThan(points, 2);
        options ??= new();

        using var meter = ProgressMeter.OnConsole(options.ShowProgress, progress);
        var probe = new ParetoProbe<TModel>(model, first, second, options.SolveOptions);
        return new ParetoTracer<TModel>(probe, options.Workers, meter.Report, cancellationToken).Trace(points);
    }

    private static CaseResult<TCase, TModel> SolveCase<TCase, TModel>(
        TCase @case, Func<TCase, TModel> make, SolveOptions options, CancellationToken stop)
        where TModel : Model
    {
        TModel? model = null;
        try
        {
            model = make(@case) ?? throw new InvalidOperationException("The function that makes the model returned null.");
            return new(@case, model, model.Solve(options, cancellationToken: stop));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return new(@case, model);
        }
        catch (Exception error)
        {
            return new(@case, model, error: error);
        }
    }
}
