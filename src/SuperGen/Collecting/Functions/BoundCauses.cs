namespace SuperGen.Collecting;

/// <summary>A user cannot declare a bound on a variable that stands for a function. This finds the one that they can.</summary>
internal static class BoundCauses
{
    /// <param name="program">The program.</param>
    /// <param name="bound">A bound that is missing.</param>
    /// <param name="isMissing">Whether a variable lacks its upper bound, or else its lower.</param>
    /// <returns>The missing bound that it follows from; itself, if there is none.</returns>
    public static (int Variable, bool Upper) Behind(
        DisjunctiveProgram program, (int Variable, bool Upper) bound, Func<int, bool, bool> isMissing)
    {
        // A variable's defining rows come after those of the variables in them, so one pass from the end will do.
        var terms = program.Terms;
        for (var index = program.Rows.Count - 1; index >= 0; index--)
        {
            var row = program.Rows[index];
            var definesIt = row.Kind == RowKind.Definition && row.Start < row.End && terms.Indexes[row.Start] == bound.Variable;
            if (!definesIt || !IsDerived(bound.Variable))
                continue;
            var causes = Enumerable.Range(row.Start + 1, row.End - row.Start - 1)
                .Select(term => (Variable: terms.Indexes[term], Upper: bound.Upper == (terms.Coefficients[term] < 0)));
            bound = causes.FirstOrDefault(cause => isMissing(cause.Variable, cause.Upper), bound);
        }

        return bound;

        bool IsDerived(int variable) =>
            program.Variables[variable].Kind is VariableKind.Extreme or VariableKind.Argument or VariableKind.Result;
    }
}
