namespace SuperGen.Distillation;

/// <summary>Sizes past which input is refused, set well above real use.</summary>
internal static class InputLimits
{
    public const int Megabyte = 1 << 20;

    public const int FileBytes = 20 * Megabyte;

    public const int UnpackedWorkbookBytes = 50 * Megabyte;

    /// <summary>Cells of one table that are not empty.</summary>
    public const int Cells = 500_000;

    public const int LineLength = 100_000;

    public const int NameLength = 200;

    public const int Components = 40;

    public const int HeatIntegratedComponents = 12;

    /// <summary>Solvers take numbers from about here on for infinity.</summary>
    public const double LargestNumber = 1e15;
}
