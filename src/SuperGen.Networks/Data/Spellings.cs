using SuperGen.Tables;

namespace SuperGen.Networks.Data;

/// <summary>Names, whatever their letter case and spacing. Each keeps the spelling in which it first appears.</summary>
internal sealed class Spellings
{
    private readonly OrderedDictionary<string, string> byKey = [];

    public Spellings(IEnumerable<string> names)
    {
        foreach (var name in names.Distinct())
            byKey.TryAdd(Names.Key(name), name);
    }

    public IReadOnlyCollection<string> All => byKey.Values;

    public string this[string name] => byKey[Names.Key(name)];

    public bool Has(string name) => byKey.ContainsKey(Names.Key(name));
}
