namespace SuperGen.Tables;

/// <summary>Sizes past which input is refused, set well above real use.</summary>
public static class TableLimits
{
    /// <summary>The size of a file.</summary>
    public const int FileBytes = 20 * Megabyte;

    /// <summary>The characters in a name.</summary>
    public const int NameLength = 200;

    /// <summary>Solvers take numbers from about here on for infinity.</summary>
    public const double LargestNumber = 1e15;

    internal const int Megabyte = 1 << 20;

    internal const int UnpackedWorkbookBytes = 50 * Megabyte;

    /// <summary>Cells of one table that are not empty.</summary>
    internal const int Cells = 500_000;

    internal const int LineLength = 100_000;
}
