namespace SuperGen.Reports.Studies.Storage;

/// <summary>What a folder's records say of each case, in 16 bytes a case and 8 more for each named result.</summary>
internal sealed class StoredResults(int count)
{
    public const int NoDesign = -1;

    // Enough to show. The records keep them all.
    private const int MostReasons = 1000;

    private readonly Entry[] entries = new Entry[count];
    private readonly Dictionary<string, int> designNumbers = [];
    private readonly List<IReadOnlyList<string>> designs = [];
    private readonly Dictionary<int, string> reasons = [];
    private readonly Dictionary<string, double[]> results = [];

    public int Count => count;

    public int Stored { get; private set; }

    public bool IsComplete => Stored == count;

    /// <summary>Each design that was found, as its parts.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Designs => designs;

    public IEnumerable<string> ResultPaths => results.Keys;

    public static string Text(IEnumerable<string> design) => string.Join("; ", design);

    /// <summary>Null for a case that has no record.</summary>
    public SolveStatus? Status(int index) => entries[index].IsStored ? (SolveStatus)entries[index].Status : null;

    /// <summary>A place in <see cref="Designs"/>, or <see cref="NoDesign"/>.</summary>
    public int Design(int index) => entries[index].IsStored ? entries[index].Design : NoDesign;

    public double? Objective(int index) => Design(index) == NoDesign ? null : entries[index].Objective;

    public double? Result(int index, string path) =>
        results.TryGetValue(path, out var values) && !double.IsNaN(values[index]) ? values[index] : null;

    public string? Reason(int index) => reasons.GetValueOrDefault(index);

    /// <summary>A failed case is tried again, since the cause may have passed: no licence, or no memory.</summary>
    public bool NeedsSolving(int index) => Status(index) is null or SolveStatus.Failed;

    public IEnumerable<int> With(SolveStatus? status) => Enumerable.Range(0, count).Where(index => Status(index) == status);

    /// <summary>Of several records for one case, the first that is not a failure counts.</summary>
    public void Add(CaseRecord record)
    {
        if (record.Index < 0 || record.Index >= count || !NeedsSolving(record.Index))
        {
            return;
        }

        Stored += entries[record.Index].IsStored ? 0 : 1;
        var design = record.Objective is null ? NoDesign : NumberOf(record.Design);
        entries[record.Index] = new(record.Objective ?? 0, design, (byte)record.Status, IsStored: true);
        foreach (var (path, value) in record.Results)
        {
            ValuesOf(path)[record.Index] = value;
        }

        reasons.Remove(record.Index);
        if (record.Reason is not null && reasons.Count < MostReasons)
        {
            reasons[record.Index] = record.Reason;
        }
    }

    private double[] ValuesOf(string path) =>
        results.TryGetValue(path, out var values) ? values : results[path] = [.. Enumerable.Repeat(double.NaN, count)];

    private int NumberOf(IReadOnlyList<string> design)
    {
        var key = string.Join('\0', design);
        if (designNumbers.TryAdd(key, designs.Count))
        {
            designs.Add(design);
        }

        return designNumbers[key];
    }

    private readonly record struct Entry(double Objective, int Design, byte Status, bool IsStored);
}
