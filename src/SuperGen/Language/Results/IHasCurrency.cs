namespace SuperGen;

/// <summary>For a model whose currency comes from its data. A fixed one is simply <see cref="ModelAttribute.Currency"/>.</summary>
public interface IHasCurrency
{
    /// <summary>What the objective and the costs are counted in, such as "EUR/yr"; null leaves it to the attribute.</summary>
    string? Currency { get; }
}
