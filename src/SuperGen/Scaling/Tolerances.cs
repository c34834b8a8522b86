namespace SuperGen.Scaling;

/// <summary>Every tolerance of the runtime. Each is a share of the terms at hand, so none depends on the user's units.</summary>
internal static class Tolerances
{
    // Arithmetic

    /// <summary>What is left of terms that cancel to this share of their size is rounding noise.</summary>
    public const double Cancellation = 1e-14;

    // Collecting

    /// <summary>Two sides that are only numbers, and differ by this share of the largest, are equal: 0.1 + 0.2 is 0.3.</summary>
    public const double SameData = 1e-9;

    // Bounds and reduction

    /// <summary>Two bounds that differ by this share are one number, computed in two ways.</summary>
    public const double SameBound = 1e-13;

    /// <summary>The rounding that a sum of bounds may carry, as a share of its largest term.</summary>
    public const double SumNoise = 1e-12;

    /// <summary>The rounding that a row may gather while definitions are put into it.</summary>
    public const double ReductionNoise = 1e-11;

    /// <summary>The rounding that a bound may inherit along a chain of rows.</summary>
    public const double InheritedNoise = 1e-9;

    /// <summary>A bound moves only by more than this share of itself.</summary>
    public const double BoundStep = 1e-9;

    /// <summary>A sum that cancels to this share of its largest term has too few digits left to be a bound as it stands.</summary>
    public const double DeepCancellation = 1e-7;

    /// <summary>How far a row of fixed columns may be missed, as a share of its largest term.</summary>
    public const double FixedRow = 1e-7;

    /// <summary>Bounds rule a scope out only when they cross by this share of their size.</summary>
    public const double BoundCrossing = 1e-6;

    /// <summary>An LP's extreme below this share of the model's smallest amounts is 0.</summary>
    public const double ProbeNoise = 1e-9;

    /// <summary>A column is defined as a difference only if its term is at least this share of the largest.</summary>
    public const double SmallestPivotShare = 1e-4;

    /// <summary>How far from a whole number the declared bound of an integer may be, and still count as it.</summary>
    public const double DeclaredWhole = 1e-9;

    /// <summary>The same for a derived bound.</summary>
    public const double DerivedWhole = 1e-6;

    /// <summary>How far a comparison of two plain numbers may be off. It is absolute, since only their difference is known.</summary>
    public const double EmptyRow = 1e-9;

    // Nonlinear models

    // Solving and checking

    /// <summary>How far a design may miss one of the user's own members, as a share of its largest term.</summary>
    public const double Answer = 1e-6;
}
