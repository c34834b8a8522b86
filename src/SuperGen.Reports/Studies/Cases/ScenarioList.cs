namespace SuperGen.Reports.Studies.Cases;

/// <summary>Cases that are listed one by one.</summary>
internal sealed class ScenarioList(IReadOnlyList<string> labelHeadings, IReadOnlyList<string> parameters, IReadOnlyList<(string[] Labels, double[] Values)> rows) : CaseTable
{
    public override int Count => rows.Count;

    public override IReadOnlyList<string> Parameters => parameters;

    public override IReadOnlyList<string> LabelHeadings => labelHeadings;

    public override double Value(int index, int parameter) => rows[index].Values[parameter];

    public override IReadOnlyList<string> Labels(int index) => rows[index].Labels;
}
