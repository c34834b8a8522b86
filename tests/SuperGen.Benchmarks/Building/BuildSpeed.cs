using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace SuperGen.Benchmarks.Building;

/// <summary>Runs the build benchmarks in one process, and prints their ratios.</summary>
internal static class BuildSpeed
{
    public static void Run()
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(3).WithIterationCount(15).WithIterationTime(TimeInterval.FromMilliseconds(250));
        var config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddLogger(NullLogger.Instance)
            .AddColumnProvider(DefaultColumnProviders.Instance).WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.DisableOptimizationsValidator);
        var reports = BenchmarkRunner.Run([typeof(BuildBenchmarks), typeof(RowBenchmarks), typeof(LoadBenchmarks)], config).SelectMany(summary => summary.Reports).ToArray();

        foreach (var (large, small) in new[] { (Subject.LargeStrip, Subject.SmallStrip), (Subject.LargeStn, Subject.SmallStn) })
        {
            var (nonzeros, fewer) = (Nonzeros(large), Nonzeros(small));
            var (build, byHand, both) = (Time("Build", large), Time("ByHand", large), Time("BuildAndLoad", large));
            Console.WriteLine($"""
                {large}: {nonzeros:N0} nonzeros unreduced, {Subject.Named(large).Make().Build().Nonzeros:N0} reduced
                  by hand              {byHand / 1e6:F1} ms
                  build                {build / 1e6:F1} ms, {build / nonzeros:F0} ns a nonzero, {build / byHand:F3} of by hand
                  back to back         {Time("Repeated", large) / 1e6:F1} ms, {Time("Repeated", large) / byHand:F3} of by hand, {Time("Repeated", large) / Time("Repeated", small):F1} times the small one
                  build and load       {both / 1e6:F1} ms, {both / byHand:F2} of by hand
                  over the floor       {both / Time("LoadUnreduced", large):F2} (unreduced arrays), {both / Time("LoadReduced", large):F2} (reduced arrays)
                  allocated            {Bytes("Build", large) / nonzeros:F0} bytes a nonzero
                  plain over compiled  {Time("Plain", large) / Time("Compiled", large):F1}; compiled allocates {Bytes("Compiled", large):N0} bytes, plain {Bytes("Plain", large):N0}
                  {nonzeros / fewer:F1} times the nonzeros take {build / Time("Build", small):F1} times the time and {Bytes("Build", large) / Bytes("Build", small):F1} times the memory
                """);
        }

        BenchmarkReport Report(string method, string model) =>
            reports.Single(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method && Equals(report.BenchmarkCase.Parameters["Model"], model));

        double Time(string method, string model) => Report(method, model).ResultStatistics!.Median;

        double Bytes(string method, string model) => Report(method, model) is var report ? report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0 : 0;
    }

    private static double Nonzeros(string model) => Subject.Named(model).Make().Build(new() { Reduce = false }).Nonzeros;
}
