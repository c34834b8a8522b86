namespace SuperGen.Distillation;

/// <summary>Sizes past which a problem is refused, set well above real use.</summary>
internal static class InputLimits
{
    public const int Components = 40;

    public const int HeatIntegratedComponents = 12;
}
