using SuperGen.Distillation.Tests.Tables;

namespace SuperGen.Distillation.Tests.Shortcut;

/// <summary>
/// A scratch folder with components and utilities alone. The properties are credited in samples/data; the rest is made up.
/// </summary>
public abstract class ShortcutFolder : TableFolder
{
    protected const string Header = "component,flow,boiling_point,heat_of_vaporization,molar_mass";
    protected const string Aromatics = $"{Header}\nbenzene,60,353.24,30.72,78.11\ntoluene,40,383.78,33.18,92.14\n";
    protected const string Alkanes =
        $"{Header}\npropane,45,231.05,19.04,44.1\nisobutane,135,261.42,21.3,58.12\nbutane,225,272.65,22.44,58.12\npentane,315,309.21,25.79,72.15\n";
    protected const string Levels = "utility,kind,price,temperature\nwater,cold,0.4,305\nhot water,hot,2.5,365\nsteam,hot,6,420\n";

    protected ShortcutFolder()
    {
        File.Delete(PathOf("splits.csv"));
        Write("components", Aromatics);
        Write("utilities", Levels);
    }

    protected static DistillationDesign Solve(DistillationProblem problem, DistillationOptions? options = null)
    {
        var model = DistillationModel.Create(problem, options);
        return model.ReadDesign(model.Build().Solve());
    }

    protected static void Near(double expected, double? actual, double share = 1e-6) =>
        Assert.Equal(expected, actual!.Value, share * Math.Abs(expected));

    protected Split OnlySplit() => Assert.Single(Read().Splits);
}
