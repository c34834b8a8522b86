namespace SuperGen.Reports.Studies.Charts;

/// <summary>Neighbouring values of one parameter that have the same best design.</summary>
/// <param name="Winner">The design.</param>
/// <param name="Cases">The cases, in rising order of the parameter.</param>
internal sealed record Stretch(Winner Winner, List<int> Cases)
{
    public static List<Stretch> Along(Parameter parameter, Winners winners, int cases)
    {
        var stretches = new List<Stretch>();
        foreach (var index in Enumerable.Range(0, cases).OrderBy(parameter.Value))
        {
            if (stretches is not [.., var last] || last.Winner != winners.Of(index))
                stretches.Add(new(winners.Of(index), []));
            stretches[^1].Cases.Add(index);
        }

        return stretches;
    }
}
