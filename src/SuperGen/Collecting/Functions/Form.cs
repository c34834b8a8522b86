namespace SuperGen.Collecting;

/// <summary>A sum of multiples of variables, a constant, and multiples of functions that have no variable yet.</summary>
internal sealed record Form((int Variable, double Factor)[] Terms, double Constant, (Call Call, double Factor)[] Calls)
{
    public bool IsConstant => Terms.Length == 0 && Calls.Length == 0;

    /// <summary>Whether it is a multiple of one variable, and no more.</summary>
    public bool IsOneTerm => Terms.Length == 1 && Calls.Length == 0 && Constant == 0;

    public static Form Number(double value) => new([], value, []);

    public static Form Of(int variable, double factor = 1) => new([(variable, factor)], 0, []);

    /// <summary>Empties the open row into a form.</summary>
    public static Form Take(Terms open, double constant, (Call, double)[] calls)
    {
        open.DropZeros();
        var terms = new (int, double)[open.Count - open.Start];
        for (var i = 0; i < terms.Length; i++)
            terms[i] = (open.Indexes[open.Start + i], open.Coefficients[open.Start + i]);
        open.DiscardRow();
        return new(terms, constant, calls);
    }

    public Form Times(double factor) => new(
        Array.ConvertAll(Terms, term => (term.Variable, factor * term.Factor)),
        factor * Constant,
        Array.ConvertAll(Calls, term => (term.Call, factor * term.Factor)));

    /// <summary>Adds a multiple of its variables' terms to the open row.</summary>
    public void AddTermsTo(Terms open, double factor)
    {
        foreach (var term in Terms)
            open.Add(term.Variable, factor * term.Factor);
    }

    /// <summary>Forms with no calls are equal if they have the same terms in the same order.</summary>
    public bool Equals(Form? other) =>
        other is not null && Constant == other.Constant && Terms.SequenceEqual(other.Terms) && Calls.SequenceEqual(other.Calls);

    public override int GetHashCode() => Terms.Aggregate(Constant.GetHashCode(), HashCode.Combine);
}
