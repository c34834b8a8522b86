// Methanol from power and wood. All data is made up. Run it with `year` or `seasons`, and then any options.
using SuperGen;

var plant = args is ["year", ..] ? MethanolPlant.Year() : MethanolPlant.Seasons();
return plant.Run(args is ["year" or "seasons", .. var options] ? options : args);
