using System.CommandLine;

namespace SuperGen.Reports.Commands;

internal static class ChoiceOption
{
    /// <summary>An option that takes the name of one member of an enum, in any case.</summary>
    public static Option<T?> Create<T>(string name, string description)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(choice => choice.ToString().ToLowerInvariant(), StringComparer.OrdinalIgnoreCase);
        return new(name)
        {
            Description = description,
            HelpName = string.Join('|', choices.Keys),
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (choices.TryGetValue(text, out var choice))
                    return choice;
                result.AddError($"{name} must be {string.Join(", ", choices.Keys.SkipLast(1))} or {choices.Keys.Last()}, not '{text}'.");
                return null;
            },
        };
    }
}
