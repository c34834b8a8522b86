namespace SuperGen.Distillation;

/// <summary>One column of a design.</summary>
/// <param name="Split">The split that it does.</param>
/// <param name="Column">The column's name; null in the STN layout, where each split has its own.</param>
/// <param name="Feed">The flow that it takes.</param>
/// <param name="Duty">The duty of its condenser, and of its reboiler.</param>
/// <param name="CondenserTemperature">In kelvin; null without heat integration, unless the split is derived.</param>
/// <param name="ReboilerTemperature">In kelvin; null without heat integration, unless the split is derived.</param>
/// <param name="FixedCost">Its fixed cost, raised by its pressure under heat integration.</param>
/// <param name="VariableCost">The cost that grows with its feed.</param>
/// <param name="UtilityCost">What its heating and cooling cost.</param>
public sealed record ColumnDesign(
    Split Split,
    string? Column,
    double Feed,
    double Duty,
    double? CondenserTemperature,
    double? ReboilerTemperature,
    double FixedCost,
    double VariableCost,
    double UtilityCost)
{
    /// <summary>In bar, where it is known. Heat integration may raise it above that of the split's <see cref="Split.Size"/>.</summary>
    public double? Pressure { get; init; }

    /// <summary>Its fixed, variable and utility costs together.</summary>
    public double Cost => FixedCost + VariableCost + UtilityCost;
}

/// <summary>A flow of heat. Exactly two of its condenser, reboiler and utility are set.</summary>
/// <param name="Condenser">The split whose condenser gives the heat; null when a hot utility does.</param>
/// <param name="Reboiler">The split whose reboiler takes the heat; null when a cold utility does.</param>
/// <param name="Utility">The utility; null between two columns.</param>
/// <param name="Heat">How much flows.</param>
public sealed record HeatMatch(Split? Condenser, Split? Reboiler, Utility? Utility, double Heat)
{
    /// <summary>The name of the split or utility that gives the heat.</summary>
    public string From => Condenser?.Name ?? Utility!.Name;

    /// <summary>The name of the split or utility that takes the heat.</summary>
    public string To => Reboiler?.Name ?? Utility!.Name;

    /// <summary>What the utility costs; 0 between two columns.</summary>
    public double Cost => Heat * (Utility?.Price ?? 0);
}

/// <summary>How much of a utility a design buys.</summary>
/// <param name="Utility">The utility.</param>
/// <param name="Duty">The heat that it gives or takes.</param>
public sealed record UtilityUse(Utility Utility, double Duty)
{
    /// <summary>The duty times the price.</summary>
    public double Cost => Duty * Utility.Price;
}

/// <summary>A design's cost by part.</summary>
/// <param name="Fixed">The columns' fixed costs.</param>
/// <param name="Variable">The columns' costs that grow with their feeds.</param>
/// <param name="Heating">The hot utilities.</param>
/// <param name="Cooling">The cold utilities.</param>
/// <param name="Piping">The priced connections.</param>
public sealed record CostParts(double Fixed, double Variable, double Heating, double Cooling, double Piping);
