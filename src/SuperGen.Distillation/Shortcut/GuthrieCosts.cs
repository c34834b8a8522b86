using static SuperGen.Distillation.Parameter;

namespace SuperGen.Distillation;

/// <summary>
/// Installed costs in dollars, by Guthrie's correlations as J. M. Douglas gives them in Conceptual Design of Chemical
/// Processes (1988). They are fitted in feet, and take metres here.
/// </summary>
internal sealed class GuthrieCosts(Economics economics)
{
    private const double Foot = 0.3048;
    private const double PsiPerBar = 14.5038;

    private static readonly (double Psi, double Factor)[] PressureFactors =
    [
        (50, 1), (100, 1.05), (200, 1.15), (300, 1.2), (400, 1.35), (500, 1.45),
        (600, 1.6), (700, 1.8), (800, 1.9), (900, 2.3), (1000, 2.5),
    ];

    private double Inflation => economics[CostIndex] / economics[BaseIndex];

    public double Shell(double diameter, double height, double pressure) => Inflation * economics[ShellCoefficient]
        * Math.Pow(diameter / Foot, economics[ShellDiameterExponent])
        * Math.Pow(height / Foot, economics[ShellHeightExponent])
        * (economics[ShellInstallation] + economics[ShellFactor] * PressureFactor(pressure * PsiPerBar));

    public double Trays(double diameter, double stackHeight) => Inflation * economics[TrayCoefficient]
        * Math.Pow(diameter / Foot, economics[TrayExponent])
        * (stackHeight / Foot)
        * economics[TrayFactor];

    public double Exchanger(double area, Parameter factor) => Inflation * economics[ExchangerCoefficient]
        * Math.Pow(area / (Foot * Foot), economics[ExchangerExponent])
        * (economics[ExchangerInstallation] + economics[factor]);

    /// <summary>Straight lines between the published points, of which the last goes on.</summary>
    private static double PressureFactor(double psi)
    {
        var above = Math.Clamp(PressureFactors.Count(point => point.Psi < psi), 1, PressureFactors.Length - 1);
        var (low, high) = (PressureFactors[above - 1], PressureFactors[above]);
        return Math.Max(1, double.Lerp(low.Factor, high.Factor, (psi - low.Psi) / (high.Psi - low.Psi)));
    }
}
