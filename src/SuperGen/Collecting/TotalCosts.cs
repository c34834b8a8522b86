namespace SuperGen.Collecting;

/// <summary>Gives a block whose <see cref="Block.TotalCost"/> is used a variable of its own that equals it.</summary>
internal sealed class TotalCosts(DisjunctiveProgram program)
{
    private readonly Dictionary<int, int> variables = [];

    public int VariableOf(int block)
    {
        if (!variables.TryGetValue(block, out var variable))
        {
            var entry = program.Tree.Blocks[block];
            variables[block] = variable = program.AddFreeVariable(entry.Scope, entry.Origin, VariableKind.TotalCost);
        }

        return variable;
    }

    /// <summary>Writes the rows that define the variables. All costs must have been written.</summary>
    public void Define()
    {
        if (variables.Count == 0)
            return;
        var (tree, terms) = (program.Tree, program.Terms);
        var costs = program.Rows.Span.ToArray().Where(row => row.Kind == RowKind.Cost).ToLookup(row => tree.OwnerOf(row.Origin));
        var children = Enumerable.Range(1, tree.Blocks.Count - 1).ToLookup(child => tree.Blocks[child].Parent);
        for (var block = 0; block < tree.Blocks.Count; block++)
        {
            if (!variables.TryGetValue(block, out var total))
                continue;
            terms.Add(total, 1);
            foreach (var cost in costs[block])
            {
                for (var term = cost.Start; term < cost.End; term++)
                    terms.Add(terms.Indexes[term], -terms.Coefficients[term]);
            }

            foreach (var child in children[block])
                terms.Add(VariableOf(child), -1);
            program.AddRow(Relation.Equal, -costs[block].Sum(cost => cost.Right), tree.Blocks[block].Scope, tree.Blocks[block].Origin, RowKind.Definition);
        }
    }
}
