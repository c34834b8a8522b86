namespace SuperGen.Distillation;

/// <summary>How the superstructure is laid out.</summary>
public enum DistillationLayout
{
    /// <summary>A state-task network: each split is a task with a column of its own.</summary>
    Stn,

    /// <summary>A state-task network with variable task-equipment assignment: each split that is on picks a column.</summary>
    Vte,

    /// <summary>A state-equipment network: each column picks a split.</summary>
    Sen,
}

/// <summary>How heat integration is written. Both ways give the same optimum.</summary>
public enum HeatFormulation
{
    /// <summary>With rows that keep the relaxation near the optimum.</summary>
    Tight,

    /// <summary>As Yeomans and Grossmann (1999) wrote it. Far slower: it is the baseline for comparisons.</summary>
    Paper,
}

/// <summary>Which model to make of a problem.</summary>
public sealed record DistillationOptions
{
    /// <summary>The <see cref="Approach"/> unless one is given, in kelvin.</summary>
    public const double DefaultApproach = 10;

    /// <summary>The layout. By default STN, or SEN where the problem has a <c>columns</c> table.</summary>
    public DistillationLayout? Layout { get; init; }

    /// <summary>Whether one column's condenser may heat another's reboiler.</summary>
    public bool HeatIntegration { get; init; }

    /// <summary>The least temperature difference in a heat match, in kelvin. Only for heat integration, and for derived splits.</summary>
    public double Approach { get; init; } = DefaultApproach;

    /// <summary>For derived splits: the share of each key that leaves at its own end. By default the problem's, or 0.99.</summary>
    public double? Recovery { get; init; }

    /// <summary>For derived splits: the reflux ratio over its minimum. By default the problem's, or 1.2.</summary>
    public double? RefluxFactor { get; init; }

    /// <summary>How heat integration is written.</summary>
    public HeatFormulation Formulation { get; init; }
}
