// Two routes from A to B, and one from B to C. Try it with --best 3, --report plant.html or --help.
using SuperGen;

return new Plant().Run(args);
