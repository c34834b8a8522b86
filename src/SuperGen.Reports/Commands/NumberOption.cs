using System.CommandLine;
using System.Globalization;

namespace SuperGen.Reports.Commands;

internal static class NumberOption
{
    /// <summary>An option that takes one finite number, written the same way in every culture.</summary>
    public static Option<double?> Create(string name, string description, string placeholder, Func<double, bool> accepts, string expected) => new(name)
    {
        Description = description,
        HelpName = placeholder,
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) && accepts(value))
                return value;
            result.AddError($"{name} must be {expected}, not '{text}'.");
            return null;
        },
    };
}
