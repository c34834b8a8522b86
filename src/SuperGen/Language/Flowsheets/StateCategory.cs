namespace SuperGen;

/// <summary>What a state is to the plant. It changes how reports list and draw the state, and nothing in the MILP.</summary>
public enum StateCategory
{
    /// <summary>A raw material, an intermediate or a product.</summary>
    Material,

    /// <summary>Something that many units draw on, such as power or steam.</summary>
    Utility,

    /// <summary>Something to dispose of.</summary>
    Waste,
}
