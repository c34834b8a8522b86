using static SuperGen.Tests.RandomPrograms.Seeds;

namespace SuperGen.Tests.Dominance;

/// <summary>Random flowsheets with states, ports and curves. Each setting of the units is solved by itself, unreduced.</summary>
public partial class FlowsheetProperties
{
    private const int Units = 6;

    [Fact]
    public void A_ranking_lists_the_settings_in_which_every_unit_works() => Check(6, seed =>
    {
        var model = new Works(new(seed), unit: 1);
        var textbook = model.Build(new() { Reduce = false });
        var expected = Enumerable.Range(0, 1 << Units)
            .Select(bits => model.Converters.Select((unit, index) => (bits >> index & 1) == 1 ? unit : !unit))
            .Select(setting => textbook.SolveForced(Logic.All(setting), null, default))
            .Where(design => design.HasDesign && model.Converters.All(unit => !design[unit] || design[unit.Out] > 1e-7))
            .Select(design => design.Objective)
            .Order()
            .Take(5)
            .ToArray();
        var ranked = model.Build().Rank().Where(design => design.HasDesign).Take(5).Select(design => design.Objective).ToArray();
        Assert.Equal(expected.Length, ranked.Length);
        foreach (var (cost, found) in expected.Zip(ranked))
            AssertClose(cost, found, "A ranked design");
    });

    [Theory, InlineData(1e-9), InlineData(1e9)]
    public void The_reduced_MILP_is_as_small_and_as_tight_in_any_units(double unit) => Check(40, seed =>
    {
        var (plain, restated) = (new Works(new(seed), unit: 1).Build(), new Works(new(seed), unit).Build());
        Assert.True(plain.Binaries == restated.Binaries, $"{plain}\nhas other binaries than\n{restated}");
        AssertClose(plain.SolveRelaxation().Objective, restated.SolveRelaxation().Objective, "The root bound");
        AssertClose(new Works(new(seed), unit: 1).Solve(new() { Reduce = false }).Objective, restated.Solve().Objective, "The optimum");
    });

    /// <summary>Two layers of three units. Its amounts are in the given unit, which changes no cost.</summary>
    [Model]
    sealed partial class Works : Model
    {
        public Works(Random random, double unit)
        {
            State Middle() => random.Next(3) == 0 ? State.Product() : new();
            State Product() => State.Product(min: unit * (2 + 9 * random.NextDouble()));
            States = [State.Feed(price: 1 / unit), Middle(), Middle(), Product(), Product()];
            Converters =
            [
                .. Enumerable.Range(0, Units).Select(index => index < Units / 2
                    ? new Converter(random, unit, [States[0]], States[1 + index % 2])
                    : new Converter(random, unit, random.Next(3) == 0 ? States[1..3] : [States[random.Next(1, 3)]], States[3 + index % 2])),
            ];
        }

        [State] public State[] States { get; }
        [Task] public Converter[] Converters { get; }
    }

    [Task]
    sealed partial class Converter : Block
    {
        private readonly double[] needs;
        private readonly double charge;

        public Converter(Random random, double unit, State[] inputs, State output)
        {
            In = [.. inputs.Select(input => new Flow(input))];
            Out = new(output, max: unit * (random.Next(3) == 0 ? 60 : 300));
            needs = [.. inputs.Select(_ => 0.5 + random.NextDouble())];
            charge = 5 + 30 * random.NextDouble();
            var (price, exponent) = (1 + 2 * random.NextDouble(), random.Next(2) == 0 ? 0.6 : 1.3);
            Capital = new(Out, size => price * Math.Pow(size / unit, exponent), [0, 4 * unit, 12 * unit, 300 * unit]);
        }

        [Inlet] public Flow[] In { get; }
        [Outlet] public Flow Out { get; }
        [Block] Piecewise Capital { get; }

        [Constraint] IEnumerable<Constraint> Recipe => In.Select((input, index) => input == needs[index] * Out);
        [Cost] Expr Cost => charge + Capital.Value;
    }
}
