using Microsoft.CodeAnalysis;

namespace SuperGen.Generators.Reading;

internal static class Descriptions
{
    public static Description Of(Role role, AttributeData attribute, string name, Location location, int nesting = 0)
    {
        var place = location.GetMappedLineSpan();
        var file = place.Path.Substring(place.Path.LastIndexOfAny(['/', '\\']) + 1);
        var settings = attribute.NamedArguments
            .Where(argument => argument is { Key: "Permanent" or "Exclusive" or "Optional" or "Connected", Value.Value: bool })
            .GroupBy(argument => argument.Key, (key, written) => $"{key} = {(written.First().Value.Value is true ? "true" : "false")}");
        if (nesting > 0)
            settings = settings.Append($"Nesting = {nesting}");
        return new(role, name, file, place.StartLinePosition.Line + 1, [.. settings]);
    }
}
