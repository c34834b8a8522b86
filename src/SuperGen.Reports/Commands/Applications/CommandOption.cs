using System.CommandLine;
using System.Globalization;

namespace SuperGen.Reports;

/// <summary>Makes options that read the same in every culture, and whose errors say what is expected.</summary>
public static class CommandOption
{
    /// <summary>An option without a value.</summary>
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>An option that takes one finite number. Its value is null unless it is given.</summary>
    /// <param name="name">Such as <c>--approach</c>.</param>
    /// <param name="description">For the help.</param>
    /// <param name="placeholder">What stands for the number in the help, such as <c>K</c>.</param>
    /// <param name="accepts">Whether a number is allowed.</param>
    /// <param name="expected">What is allowed, to follow "must be" in an error.</param>
    public static Option<double?> Number(
        string name, string description, string placeholder, Func<double, bool> accepts, string expected) => new(name)
        {
            Description = description,
            HelpName = placeholder,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
                    && accepts(value))
                    return value;
                result.AddError($"{name} must be {expected}, not '{text}'.");
                return null;
            },
        };

    /// <summary>An option that takes the name of one member of an enum, in any case. Its value is null unless it is given.</summary>
    public static Option<T?> Choice<T>(string name, string description)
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

    internal static Option<double?> Count(string name, string description, int least, int most) => Number(
        name,
        description,
        "N",
        value => double.IsInteger(value) && value >= least && value <= most,
        FormattableString.Invariant($"a whole number from {least} to {most}"));

    internal static bool IsGiven(this ParseResult parse, Option option) => parse.GetResult(option) is { Implicit: false };
}
