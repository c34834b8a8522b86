namespace SuperGen.Reports;

/// <summary>How a <see cref="Study"/> runs.</summary>
public sealed record StudyOptions
{
    /// <summary>The options of every solve. A time limit holds for each solve by itself.</summary>
    /// <exception cref="ArgumentException">They set an objective or a constraint, which belongs to one model.</exception>
    public SolveOptions SolveOptions
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            field = value is { Objective: null, Subject: null }
                ? value
                : throw new ArgumentException(
                    "Objective and Subject name the variables of one model, but a study makes a model for each solve. State them in the model.",
                    nameof(SolveOptions));
        }
    } = new();

    /// <summary>How many solves run at once. The default is the number of cores.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is below 1.</exception>
    public int Workers
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(Workers));
            field = value;
        }
    } = Environment.ProcessorCount;

    /// <summary>Whether to draw a progress bar on standard error, where that is a terminal. The default is true.</summary>
    public bool ShowProgress { get; init; } = true;
}
