using SuperGen.Collecting;
using SuperGen.Generators.Tests.Support;

namespace SuperGen.Generators.Tests.Lowering;

/// <summary>Compiled code reports a fault in a model as plain code does.</summary>
public class FaultTests
{
    private static readonly (string Members, string Id, string Path)[] Faults =
    [
        ("[Constraint] IEnumerable<Constraint> R => [X <= 1, X * Y <= 1];", "SG0101", "R[1]"),
        ("[Constraint] Constraint R => X <= 1 && X < Y;", "SG0102", "R"),
        ("[Disjunction] IEnumerable<Constraint> R => V.Select(v => v <= 1);", "SG0206", "R[0]"),
        ("[Disjunction] Constraint R => Constraint.Any(V.Where(v => v.Max > 9).Select(v => v <= 1));", "SG0207", "R"),
        ("[Constraint] Constraint R => X <= new Var();", "SG0501", "R"),
        ("[Cost] Expr R => new BoolVar().Binary;", "SG0501", "R"),
        ("Var? missing = null; [Cost] Expr R => 2 * missing!;", "SG0502", "R"),
        ("[Constraint] Constraint R => Count > 9 ? X <= 1 : null!;", "SG0502", "R"),
        ("[Constraint] IEnumerable<Constraint> R => null!;", "SG0502", "R"),
        ("[Constraint] IEnumerable<Constraint> R() { yield return X <= 1; yield return default!; }", "SG0502", "R[1]"),
        ("[Cost] Expr R => X / (Count - 3);", "SG0503", "R"),
        ("[Cost] Expr R => X + double.PositiveInfinity * (Expr)0;", "SG0503", "R"),
        ("[Cost] double R => 3;", "SG0004", "R"),
        ("[Minimize] Expr R => X; [Maximize] Expr S => Y;", "SG0011", "S"),
    ];

    private static readonly TestBuild Build = TestBuild.Of([CaseBook.Setting, .. Faults.Select((fault, index) => CaseBook.SourceOf(fault.Members, index))]);

    public static TheoryData<string> Cases => [.. Faults.Select(fault => fault.Members)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_fault_has_the_same_id_and_path(string members)
    {
        var index = Array.FindIndex(Faults, fault => fault.Members == members);
        var model = Build.Make($"Case{index}");

        var fault = Assert.Throws<ModelException>(() => Collector.Collect(model));

        Assert.Equal((Faults[index].Id, Faults[index].Path), (fault.Id, fault.Path));
        Rows.AssertSameOnBothPaths(model);
    }
}
