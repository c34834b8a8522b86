namespace SuperGen.Tables;

/// <summary>Reads yes and no as people type them, and as spreadsheets in several languages save them.</summary>
internal static class BooleanText
{
    private static readonly string[] Yes = ["true", "yes", "y", "t", "1", "on", "x", "✓", "✔", "wahr", "ja", "vrai", "oui", "verdadero"];
    private static readonly string[] No = ["false", "no", "n", "f", "0", "off", "falsch", "nein", "faux", "non", "falso"];

    public static bool? Parse(string text) => Names.Key(text) switch
    {
        var key when Yes.Contains(key) => true,
        var key when No.Contains(key) => false,
        "1.0" or "1,0" => true,
        "0.0" or "0,0" => false,
        _ => null,
    };
}
