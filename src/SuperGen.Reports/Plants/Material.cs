namespace SuperGen.Reports.Plants;

/// <summary>A state; or, with periods, the states that are one material at different times.</summary>
internal sealed class Material(StateNode first, string? givenName)
{
    public StateNode First => first;

    public string? GivenName => givenName;

    public string? Measure => first.Measure;

    public List<StateNode> States { get; } = [];

    public bool IsUtility { get; set; } = first.Category == StateCategory.Utility;

    public bool IsWaste { get; set; } = first.Category == StateCategory.Waste;
}
