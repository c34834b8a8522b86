using Samples;
using SuperGen;

if (args is ["layouts"])
{
    Layouts.Compare();
    return 0;
}

if (args is [var name, .. var options] && Sample.All.FirstOrDefault(sample => sample.Name == name) is { } chosen)
    return chosen.Create().Run(options);

var wantsHelp = args is [] or ["--help" or "-h"];
var output = wantsHelp ? Console.Out : Console.Error;
if (!wantsHelp)
    output.WriteLine(args[0] == "layouts" ? "'layouts' takes no options." : "Start with the name of one of these samples.");
output.WriteLine("Usage: dotnet run --project samples/Gallery -- NAME [options]    (NAME --help lists the options)");
output.WriteLine();
output.WriteLine($"  {"layouts",-22}The three flowsheet layouts side by side");
foreach (var sample in Sample.All)
    output.WriteLine($"  {sample.Name,-22}{sample.About}");
return wantsHelp ? 0 : 1;
