namespace SuperGen.Collecting;

// A mixture that splits freely. Each taker gets a share of the pool, and that same share of every component.
internal sealed partial class Balances
{
    private void SplitFreely(int state, Mixture mixture, PortEntry[] ports)
    {
        var origin = tree.States[state].Origin;
        var makers = ports.Where(port => !port.IsInlet).Select(port => port.Variable).ToList();
        var takers = ports.Where(port => port.IsInlet).Select(port => port.Variable).ToList();
        if (mixture.Traded is { } traded)
            (mixture.Kind == StateKind.Feed ? makers : takers).Add(tree.IndexOf(traded));
        if (makers.Count == 0)
            return;

        var shares = takers.ConvertAll(AddShare);
        WriteShares(shares, origin);

        // Offset 0 is the total. Its products follow from those of the components, but bring the bounds of the totals to bear.
        for (var offset = 0; offset <= mixture.Components.Count; offset++)
        {
            var pool = functions.VariableFor(SumOf(makers, offset), 0, origin);
            if (makers.Count > 1)
                program.AddDefiningRow(pool, Relation.Equal, SumOf(takers, offset), 0, origin);
            foreach (var (taker, share) in takers.Zip(shares))
            {
                var part = functions.Define(Operation.Product, share, pool, 0, 0, origin);
                program.AddDefiningRow(taker + offset, Relation.Equal, Form.Of(part), 0, origin);
            }
        }
    }

    private int AddShare(int taker) =>
        program.Variables.Add(program.Variables[taker] with { Lower = 0, Upper = 1, Kind = VariableKind.Share });

    /// <summary>The shares add up to 1 as soon as any taker is on.</summary>
    private void WriteShares(List<int> shares, int origin)
    {
        var scopes = shares.Select(share => program.Variables[share].Home).Distinct().ToList();
        var isAlwaysTaken = scopes.Contains(0);
        SumOf(shares, 0).AddTermsTo(terms, 1);
        program.AddRow(isAlwaysTaken ? Relation.Equal : Relation.AtMost, 1, 0, origin, RowKind.Definition);
        foreach (var scope in isAlwaysTaken ? [] : scopes)
        {
            SumOf(shares, 0).AddTermsTo(terms, 1);
            terms.Add(program.Scopes[scope].Binary, -1);
            program.AddRow(Relation.AtLeast, 0, 0, origin, RowKind.Definition);
        }
    }

    private static Form SumOf(List<int> variables, int offset) => new([.. variables.Select(variable => (variable + offset, 1.0))], 0, []);
}
