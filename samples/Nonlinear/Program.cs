using Samples;
using SuperGen;

if (args is [var name, .. var options] && NonlinearSample.All.FirstOrDefault(sample => sample.Name == name) is { } chosen)
    return chosen.Create().Run(options);

var wantsHelp = args is [] or ["--help" or "-h"];
var output = wantsHelp ? Console.Out : Console.Error;
if (!wantsHelp)
    output.WriteLine("Start with the name of one of these samples.");
output.WriteLine("Usage: dotnet run --project samples/Nonlinear -- NAME [options]    (NAME --help lists the options)");
output.WriteLine();
foreach (var sample in NonlinearSample.All)
    output.WriteLine($"  {sample.Name,-18}{sample.About}");
return wantsHelp ? 0 : 1;
