namespace SuperGen.Rules;

/// <summary>A partial assignment, and what the thresholds force from it. Each threshold counts its false literals.</summary>
internal sealed class Propagator
{
    public const int None = -1;

    private readonly sbyte[] values;
    private readonly int[] reasons;
    private readonly int[] positions;
    private readonly int[] trail;

    // For each literal, a linked list of the thresholds that it is in. Link 0 ends a list.
    private readonly int[] firstUses;
    private Use[] uses;
    private int useCount = 1;

    private readonly List<Threshold> thresholds;
    private int[] slacks;
    private int propagated;

    public Propagator(Circuit circuit)
    {
        values = new sbyte[2 * circuit.Variables];
        firstUses = new int[2 * circuit.Variables];
        (reasons, positions, trail) = (new int[circuit.Variables], new int[circuit.Variables], new int[circuit.Variables]);
        uses = new Use[circuit.Size + 64];
        slacks = new int[circuit.Thresholds.Count + 16];
        thresholds = new(slacks.Length);
        foreach (var threshold in circuit.Thresholds)
            Add(threshold, threshold.Literals.Length - threshold.Least);
    }

    /// <summary>The steps taken so far. Limits count these and not time, so that every machine gives the same answer.</summary>
    public long Work { get; set; }

    /// <summary>How many variables have a value.</summary>
    public int Count { get; private set; }

    /// <summary>The true literals, in the order in which they were set.</summary>
    public int this[int position] => trail[position];

    public bool IsTrue(int literal) => values[literal] > 0;

    public bool IsFalse(int literal) => values[literal] < 0;

    public bool IsFree(int literal) => values[literal] == 0;

    public int PositionOf(int literal) => positions[literal >> 1];

    public int ReasonOf(int literal) => reasons[literal >> 1];

    public void Assign(int literal, int reason)
    {
        values[literal] = 1;
        values[literal ^ 1] = -1;
        reasons[literal >> 1] = reason;
        positions[literal >> 1] = Count;
        trail[Count++] = literal;
    }

    /// <summary>Takes the start: the constant, and the escapes of thresholds that ask for more literals than they have.</summary>
    /// <returns>A threshold that is broken, or <see cref="None"/>.</returns>
    public int Start()
    {
        Assign(Circuit.True, None);
        for (var index = 0; index < thresholds.Count; index++)
        {
            if (slacks[index] < 0 && !Enforce(index))
                return index;
        }

        return Propagate();
    }

    /// <summary>Adds the clause that a literal or one of the others is true. The others are all false, so it sets the literal.</summary>
    public void Learn(int literal, int[] others) => Assign(literal, Add(new(literal, 1, others), slack: -1));

    /// <returns>A threshold that is broken, or <see cref="None"/>.</returns>
    public int Propagate()
    {
        var broken = None;
        while (broken == None && propagated < Count)
        {
            // Every count is updated even after a conflict, so that undoing is the same for all literals.
            for (var link = firstUses[trail[propagated++] ^ 1]; link != 0; link = uses[link].Next)
            {
                var use = uses[link];
                Work++;
                var slack = slacks[use.Threshold] -= use.Weight;
                var isNews = use.Weight == 0 ? slack <= 0 : slack is 0 or -1;
                if (isNews && broken == None && !Enforce(use.Threshold))
                    broken = use.Threshold;
            }
        }

        return broken;
    }

    /// <summary>Unsets the latest literal, and returns it.</summary>
    public int Undo()
    {
        var literal = trail[--Count];
        values[literal] = values[literal ^ 1] = 0;
        Work++;
        if (Count < propagated)
        {
            propagated = Count;
            for (var link = firstUses[literal ^ 1]; link != 0; link = uses[link].Next)
                slacks[uses[link].Threshold] += uses[link].Weight;
        }

        return literal;
    }

    /// <summary>The literals of a threshold that were false before a position: why it forced something there, or broke.</summary>
    public IEnumerable<int> Causes(int index, int position)
    {
        var (escape, _, literals) = thresholds[index];
        Work += literals.Length;
        return literals.Append(escape).Where(literal => IsFalse(literal) && PositionOf(literal) < position);
    }

    private bool Enforce(int index)
    {
        var (escape, _, literals) = thresholds[index];
        if (slacks[index] < 0)
        {
            if (IsFree(escape))
                Assign(escape, index);
            return IsTrue(escape);
        }

        if (IsFalse(escape))
        {
            Work += literals.Length;
            foreach (var literal in literals)
            {
                if (IsFree(literal))
                    Assign(literal, index);
            }
        }

        return true;
    }

    private int Add(Threshold threshold, int slack)
    {
        var index = thresholds.Count;
        thresholds.Add(threshold);
        if (index == slacks.Length)
            Array.Resize(ref slacks, 2 * index);
        if (useCount + threshold.Literals.Length >= uses.Length)
            Array.Resize(ref uses, 2 * (useCount + threshold.Literals.Length));
        slacks[index] = slack;
        Link(threshold.Escape, index, weight: 0);
        foreach (var literal in threshold.Literals)
            Link(literal, index, weight: 1);
        return index;
    }

    private void Link(int literal, int threshold, int weight)
    {
        uses[useCount] = new(threshold, weight, firstUses[literal]);
        firstUses[literal] = useCount++;
    }

    /// <summary>A literal's place in a threshold. The escape has weight 0, because it is not counted.</summary>
    private readonly record struct Use(int Threshold, int Weight, int Next);
}
