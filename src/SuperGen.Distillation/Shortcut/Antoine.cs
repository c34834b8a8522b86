namespace SuperGen.Distillation;

/// <summary>Antoine's equation, log P = A − B / (T + C), in one of the forms that handbooks use.</summary>
internal sealed record Antoine(double A, double B, double C, AntoineForm Form)
{
    /// <summary>Stands for no pressure at all, below the equation's pole.</summary>
    private const double LeastLog = -700;

    /// <summary>The natural logarithm of the pressure in bar, at a temperature in kelvin.</summary>
    public double LogPressure(double temperature) =>
        Shifted(temperature) is > 0 and var shifted
            ? Math.Max(LeastLog, Form.LogOfBase * (A - B / shifted) + Math.Log(Form.Bar))
            : LeastLog;

    /// <summary>The heat of vaporization, in kJ/mol, that the curve's slope implies.</summary>
    public double HeatOfVaporization(double temperature) =>
        Species.GasConstant * Form.LogOfBase * B * Math.Pow(temperature / Shifted(temperature), 2);

    private double Shifted(double temperature) => temperature - Form.Zero + C;
}

/// <summary>The logarithm and the units that a set of Antoine coefficients was fitted for.</summary>
/// <param name="Name">For messages.</param>
/// <param name="LogOfBase">The natural logarithm of its logarithm's base.</param>
/// <param name="Bar">Its unit of pressure, in bar.</param>
/// <param name="Zero">The zero of its temperature scale, in kelvin.</param>
internal sealed record AntoineForm(string Name, double LogOfBase, double Bar, double Zero)
{
    private static readonly (string Name, double Bar)[] PressureUnits =
        [("bar", 1), ("kPa", 0.01), ("Pa", 1e-5), ("MPa", 10), ("mmHg", Species.Atmosphere / 760)];

    /// <summary>The first is the documented one.</summary>
    public static IReadOnlyList<AntoineForm> All { get; } =
    [
        .. from log in new[] { (Name: "log10", OfBase: Math.Log(10)), (Name: "ln", OfBase: 1) }
           from unit in PressureUnits
           from scale in new[] { (Name: "K", Zero: 0), (Name: "°C", Zero: Temperatures.ZeroCelsius) }
           select new AntoineForm($"{log.Name}(P/{unit.Name}) = A - B/(T/{scale.Name} + C)", log.OfBase, unit.Bar, scale.Zero),
    ];
}
