using SuperGen.Collecting;
using SuperGen.Generators.Tests.Support;

namespace SuperGen.Generators.Tests.Lowering;

public class AllocationTests
{
    // The terms all merge into one, so the row writer's arrays do not grow and only the member's own allocations are left.
    private static readonly TestBuild Build = TestBuild.Of("""
        using SuperGen;
        [Model] public partial class Site(int count) : Model
        {
            readonly double[] prices = [.. Enumerable.Range(0, count).Select(i => 1.0 + i)];
            [Variable] Var X { get; } = new();
            Expr Twice => 2 * X + 1;
            [Cost] Expr Summed => prices.Where(p => p > 0).Select((p, i) => p * (X - i) + Twice / 3).Sum();
            [Cost] Expr Queried => (from p in prices let e = p * X select e + e).Sum();
            [Cost] Expr Looped() { Expr total = 0; foreach (var p in prices) total += p > 2 ? p * X : 1; return total; }
        }
        """);

    [Fact]
    public void Compiled_code_allocates_nothing_for_a_term()
    {
        Allocated(10, plain: false);
        Assert.InRange(Allocated(10_000, plain: false) - Allocated(10, plain: false), -1000, 1000);
        Assert.True(Allocated(10_000, plain: true) > 10_000 * 100);
    }

    private static long Allocated(int terms, bool plain)
    {
        var model = Build.Make("Site", terms);
        var before = GC.GetAllocatedBytesForCurrentThread();
        Collector.Collect(model, plain: plain);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
