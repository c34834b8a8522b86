namespace SuperGen.Distillation.Models;

/// <summary>Every way to take the whole feed apart with some splits.</summary>
internal sealed class AllSequences(IEnumerable<Piece> pieces, int components)
{
    private readonly ILookup<(int First, int Last), Piece> byFeed =
        pieces.ToLookup(piece => (piece.Task.Split.First, piece.Task.Split.Last));

    /// <summary>Found without listing them.</summary>
    public double Count()
    {
        var counts = new Dictionary<(int First, int Last), double>();
        foreach (var run in byFeed.OrderBy(run => run.Key.Last - run.Key.First))
            counts[run.Key] = run.Sum(piece => Of(run.Key.First, piece.Task.Split.Cut) * Of(piece.Task.Split.Cut + 1, run.Key.Last));
        return Of(0, components - 1);

        double Of(int first, int last) => first == last ? 1 : counts.GetValueOrDefault((first, last));
    }

    public IEnumerable<Piece[]> All() => Of(0, components - 1);

    private IEnumerable<Piece[]> Of(int first, int last) => first == last ? [[]] :
        from piece in byFeed[(first, last)]
        from top in Of(first, piece.Task.Split.Cut)
        from bottom in Of(piece.Task.Split.Cut + 1, last)
        select (Piece[])[piece, .. top, .. bottom];
}
