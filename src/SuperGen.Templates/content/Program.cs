using SuperGen;

// dotnet run -- data --best 3 --report plant.html
// dotnet run -- data --pareto Emissions
// dotnet run -- sweep data --vary markets.Raw.price=5:20:16 --out prices
return ModelCommand.Run(args is [] ? ["data"] : args, Plant.From);
