namespace SuperGen.Nonlinear;

/// <summary>What the search knows already, and so how it wants a program enclosed.</summary>
/// <param name="Estimates">By variable: its size, in the user's units.</param>
internal sealed record Focus(double[] Estimates)
{
    /// <summary>Keeps only the designs that cost at most this, in the user's units.</summary>
    public double? Cutoff { get; init; }

    /// <summary>The size of the cost's terms, where a design has shown it.</summary>
    public double? CostSize { get; init; }

    /// <summary>Divides the units, and with them what SCIP's tolerance lets through.</summary>
    public double Fineness { get; init; } = 1;

    /// <summary>Cuts very wide ranges, to find a first design. Otherwise their units grow until they fit.</summary>
    public bool TrimsWideRanges { get; init; }

    /// <summary>Takes an argument with no bound. Its range is cut if wide ones are, and otherwise its curve is left out.</summary>
    public bool AllowsOpenRanges { get; init; }
}

/// <summary>A bound that the model does not imply, in the user's units.</summary>
/// <param name="Variable">The variable that it limits.</param>
/// <param name="Bound">The bound.</param>
/// <param name="Pole">The curve whose pole it keeps the search away from, if that is its purpose.</param>
internal readonly record struct Trim(int Variable, double Bound, Curve? Pole);
