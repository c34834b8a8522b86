using SuperGen.Reports.Studies.Sweeps;

namespace SuperGen.Reports.Tests.Studies;

public class SlurmLimitTests
{
    [Theory]
    [InlineData("MailProg = /bin/mail\nMaxArraySize            = 1001\nMaxJobCount = 10000", 1000)]
    [InlineData("MaxArraySize = 100001\nSchedulerParameters = bf_continue,max_array_tasks=500", 500)]
    [InlineData("MaxArraySize = 0", -1)]
    [InlineData("", null)]
    public void An_array_numbered_from_one_is_held_to_both_of_the_clusters_limits(string configuration, int? expected) =>
        Assert.Equal(expected, SlurmLimits.MostTasksIn(configuration));
}
