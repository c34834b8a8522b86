using System.CommandLine;

return new RootCommand("Process synthesis from tables.").Parse(args).Invoke();
