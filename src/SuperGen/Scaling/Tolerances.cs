namespace SuperGen.Scaling;

/// <summary>Every tolerance of the runtime. Each is a share of the terms at hand, so none depends on the user's units.</summary>
internal static class Tolerances
{
    // Arithmetic

    /// <summary>What is left of terms that cancel to this share of their size is rounding noise.</summary>
    public const double Cancellation = 1e-14;

    // Collecting

    // Bounds and reduction

    // Nonlinear models

    // Solving and checking

    /// <summary>How far a design may miss one of the user's own members, as a share of its largest term.</summary>
    public const double Answer = 1e-6;
}
