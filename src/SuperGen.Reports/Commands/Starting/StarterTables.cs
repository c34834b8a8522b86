using SuperGen.Tables;

namespace SuperGen.Reports;

/// <summary>The tables of a new problem.</summary>
/// <param name="tables">One or more tables.</param>
/// <param name="advice">Lines that tell the user what to do next. The command to run is printed after them.</param>
public sealed class StarterTables(IReadOnlyList<Sheet> tables, IReadOnlyList<string> advice)
{
    /// <summary>The tables.</summary>
    public IReadOnlyList<Sheet> Tables => tables;

    /// <summary>Lines that tell the user what to do next.</summary>
    public IReadOnlyList<string> Advice => advice;
}
