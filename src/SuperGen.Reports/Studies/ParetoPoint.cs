namespace SuperGen.Reports;

/// <summary>A design that no other beats in both objectives.</summary>
/// <typeparam name="TModel">The model's class.</typeparam>
public sealed class ParetoPoint<TModel>
    where TModel : Model
{
    internal ParetoPoint(double first, double second, TModel model, Solution solution) =>
        (First, Second, Model, Solution) = (first, second, model, solution);

    /// <summary>The value of the first objective.</summary>
    public double First { get; }

    /// <summary>The value of the second objective.</summary>
    public double Second { get; }

    /// <summary>The model whose members <see cref="Solution"/> has values for.</summary>
    public TModel Model { get; }

    /// <summary>The design. Its own objective may be either of the two.</summary>
    public Solution Solution { get; }
}
