using System.Globalization;
using SuperGen.Benchmarks.Building;
using SuperGen.Benchmarks.Compiling;
using SuperGen.Benchmarks.HeatIntegration;
using SuperGen.Benchmarks.Solving;
using SuperGen.Benchmarks.Studies;

var benchmarks = new OrderedDictionary<string, Action>
{
    ["build"] = BuildSpeed.Run,
    ["solve"] = TimeToOptimum.Run,
    ["heat"] = () => HeatIntegrationStudy.Run(),
    ["compile"] = () => CompileOverhead.Run(),
    ["sweep"] = () => SweepScaling.Run(),
};
if (args.Length == 0 || !args.All(benchmarks.ContainsKey))
{
    Console.Error.WriteLine($"Usage: dotnet run -c Release --project tests/SuperGen.Benchmarks -- {string.Join('|', benchmarks.Keys)}");
    return 1;
}

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
foreach (var name in args)
    benchmarks[name]();
return 0;
