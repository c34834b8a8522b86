using SuperGen.Collecting;
using SuperGen.Matrix;

namespace SuperGen.Reformulating;

/// <summary>Names variables, rows and columns after the members that they come from. A number counts within one item only.</summary>
internal sealed class Names
{
    private readonly DisjunctiveProgram program;
    private readonly Paths paths;
    private readonly int[] ordinals;

    public Names(DisjunctiveProgram program)
    {
        (this.program, paths, ordinals) = (program, program.Tree.Paths, new int[program.Variables.Count]);
        var counts = new Dictionary<(int, VariableKind), int>();
        for (var index = 0; index < ordinals.Length; index++)
        {
            if (program.Variables[index] is { Kind: var kind, Origin: var origin } && IsNumbered(kind))
                ordinals[index] = counts[(origin, kind)] = counts.GetValueOrDefault((origin, kind)) + 1;
        }
    }

    public static NamedMilp Of(Formulation formulation)
    {
        var (names, matrix) = (new Names(formulation.Program), formulation.Matrix);
        return new(
            matrix,
            names.paths.OfBlock(0),
            names.Unique(matrix.Columns.Span.ToArray().Select(column => column.Label)),
            names.Unique(matrix.Rows.Span.ToArray().Select(row => row.Label)),
            formulation.Program.Maximizes);
    }

    public string OfVariable(int index) => paths.Of(program.Variables[index].Origin) + program.Variables[index].Kind switch
    {
        VariableKind.Supply => ".Supply",
        VariableKind.Delivery => ".Delivery",
        VariableKind.TotalCost => ".TotalCost",
        VariableKind.Extreme => FormattableString.Invariant($".{program.ExtremeFunctions[index]}{ordinals[index]}"),
        VariableKind.Share => ".Share",
        >= VariableKind.Argument and <= VariableKind.Result => FormattableString.Invariant($".{program.Variables[index].Kind}{ordinals[index]}"),
        VariableKind.Branch => FormattableString.Invariant($".Case{ordinals[index]}"),
        VariableKind.Auxiliary => FormattableString.Invariant($".Part{ordinals[index]}"),
        _ => "",
    };

    private static bool IsNumbered(VariableKind kind) =>
        kind is >= VariableKind.Branch or (>= VariableKind.Argument and <= VariableKind.Result);

    // A line break in a user's name must not start a line of its own.
    private string[] Unique(IEnumerable<Label> labels) =>
        UniqueNames.Of(labels.Select(label => Of(label).ReplaceLineEndings(" ")), "#", []);

    private string Of(Label label) => label.Kind switch
    {
        LabelKind.Variable => OfVariable(label.Subject),
        LabelKind.Copy => OfCopy(label),
        LabelKind.Off => OfScope(-label.Subject),
        LabelKind.Row => OfRow(program.Rows[label.Subject]),
        LabelKind.Choice => OfDisjunction(label.Subject) + (program.Disjunctions[label.Subject].IsOptional ? ".OnOff" : ""),
        LabelKind.Min => OfCopy(label) + ".Min",
        LabelKind.Max => OfCopy(label) + ".Max",
        LabelKind.Sum => $"{OfVariable(label.Subject)}@{OfDisjunction(label.Place)}.Sum",
        LabelKind.Floor => $"{OfVariable(label.Subject)}@{OfDisjunction(label.Place)}.Min",
        LabelKind.Ceiling => $"{OfVariable(label.Subject)}@{OfDisjunction(label.Place)}.Max",
        LabelKind.Fill => OfCopy(label) + ".Filled",
        LabelKind.Reached => OfVariable(label.Subject) + ".Reached",
        LabelKind.Supplied => OfVariable(label.Subject) + ".Supplied",
        LabelKind.Available => OfRow(program.Rows[label.Subject]) + ".Available",
        LabelKind.Order => OfVariable(label.Subject) + ".InOrder",
        _ => "Infeasible",
    };

    private string OfCopy(Label label) =>
        OfVariable(label.Subject) + (program.Variables[label.Subject].Home == label.Place ? "" : "@" + OfScope(label.Place));

    private string OfScope(int scope) => OfVariable(program.Scopes[Math.Abs(scope)].Binary) + (scope < 0 ? ".Off" : "");

    private string OfDisjunction(int disjunction) => paths.Of(program.Disjunctions[disjunction].Origin);

    private string OfRow(Row row) =>
        row.Scope > 0 && program.Variables[program.Scopes[row.Scope].Binary].Kind == VariableKind.Branch
            ? OfScope(row.Scope)
            : paths.Of(row.Origin) + (row.Kind, program.Tree.Origins[row.Origin].Member.Role) switch
            {
                (RowKind.Definition, _) => ".Total",
                (RowKind.Logic, MemberRole.Inlet or MemberRole.Outlet) => ".Connected",
                (RowKind.Logic, MemberRole.State) => ".OneTaker",
                _ => "",
            };
}
