using SuperGen.Tests.RandomPrograms;

namespace SuperGen.Tests.Dominance;

/// <summary>
/// Makes small networks of units, most of which invite the dominance arguments, each with a few of the features that
/// stand against one: by-products, recycles, minimum loads, revenue, rebates, contracts, logic and shared limits.
/// </summary>
internal sealed class NetworkMaker(int seed)
{
    private const int Materials = 5;
    private const double Unlimited = double.PositiveInfinity;

    private readonly Random random = new(seed);
    private readonly ProgramSpec spec = new([], [new(-1)]);
    private readonly List<(int, double)>[] balances = [.. Enumerable.Range(0, Materials).Select(_ => new List<(int, double)>())];
    private readonly List<int> loads = [];
    private int curvesLeft = 2;

    public ProgramSpec Make()
    {
        var unitSeed = 0;
        for (var unit = 0; unit < 5; unit++)
        {
            unitSeed = unit > 0 && random.Next(5) == 0 ? unitSeed : random.Next();
            AddUnit(new(unitSeed), makes: new Random(unitSeed).Next(1, Materials));
        }

        for (var material = 0; material < Materials; material++)
            AddMarkets(material);
        if (random.Next(4) == 0)
            spec.Blocks[0].Logic.Add(new(random.Next(2) == 0 ? LogicOperator.AtMost : LogicOperator.Or, 1, [AnyBlock(), AnyBlock()]));
        if (random.Next(5) == 0)
            AddRow(0, [(loads[random.Next(5)], 1), (loads[random.Next(5)], random.Next(2) * 3 - 1)], random.Next(3) - 1, random.Next(0, 12));
        return spec;
    }

    private static double Between(Random source, double least, double most) => Math.Round(least + source.NextDouble() * (most - least), 2);

    private LogicSpec AnyBlock() => new(LogicOperator.Block, random.Next(1, spec.Blocks.Count), []);

    private int AddVariable(int owner, double min = 0, double max = Unlimited)
    {
        spec.Variables.Add(new(owner, min, max, IsInteger: false));
        return spec.Variables.Count - 1;
    }

    private void AddRow(int block, (int, double)[] terms, int sense, double right) =>
        spec.Blocks[block].Constraints.Add(new RowSpec(new(terms, -right), sense));

    /// <summary>Two units from the same seed are identical.</summary>
    private void AddUnit(Random own, int makes)
    {
        var block = own.Next(8) == 0 ? 0 : spec.Blocks.Count;
        if (block > 0 || spec.Blocks.Count == 1)
        {
            block = spec.Blocks.Count;
            spec.Blocks.Add(new(block > 1 && own.Next(10) == 0 ? block - 1 : 0));
        }

        var load = AddVariable(block, min: block > 0 && own.Next(7) == 0 ? Between(own, 1, 12) : 0, max: own.Next(4) == 0 ? Between(own, 12, 20) : 200);
        loads.Add(load);
        AddPort(own, block, load, makes, 1);
        for (var inputs = own.Next(1, 3); inputs > 0; inputs--)
            AddPort(own, block, load, own.Next(8) == 0 ? own.Next(Materials) : own.Next(makes), -1);
        if (own.Next(5) == 0)
            AddPort(own, block, load, own.Next(Materials), 1);
        var fixedCost = own.Next(10) switch { 0 or 1 => 0, 2 => -3, _ => Between(own, 5, 40) };
        spec.Blocks[block].Costs.Add(new([(load, own.Next(10) == 0 ? -1 : Between(own, 0, 3))], fixedCost));
        if (own.Next(4) == 0 && curvesLeft-- > 0)
            AddCurve(own, block, own.Next(2) == 0 ? load : AddSize(own, block, load));
    }

    private void AddPort(Random own, int block, int load, int material, int sign)
    {
        var flow = AddVariable(block, max: 500);
        AddRow(block, [(flow, 1), (load, -Between(own, 0.3, 1.5))], own.Next(8) == 0 ? -sign : 0, 0);
        balances[material].Add((flow, sign));
    }

    private int AddSize(Random own, int block, int load)
    {
        var size = AddVariable(block);
        AddRow(block, [(load, 1), (size, -1)], -1, 0);
        if (own.Next(2) == 0)
            AddRow(block, [(load, 1), (size, -0.4)], 1, 0);
        return size;
    }

    /// <summary>Three segments, in the rows that a <see cref="Piecewise"/> writes.</summary>
    private void AddCurve(Random own, int block, int input)
    {
        double[] x = [own.Next(2) * 2, own.Next(3, 8), own.Next(8, 20), 200];
        var slopes = x[1..].Select(_ => Between(own, own.Next(5) == 0 ? -2 : 0, 4)).ToArray();
        if (own.Next(2) == 0)
            Array.Sort(slopes);
        var (output, y) = (AddVariable(block, -500, 900), x[0]);
        var segments = new ConstraintSpec[slopes.Length];
        for (var index = 0; index < slopes.Length; index++)
        {
            segments[index] = new GroupSpec(All: true,
            [
                new RowSpec(new([(input, 1)], -x[index]), 1),
                new RowSpec(new([(input, 1)], -x[index + 1]), -1),
                new RowSpec(new([(output, 1), (input, -slopes[index])], slopes[index] * x[index] - y), 0),
            ]);
            y += slopes[index] * (x[index + 1] - x[index]) + (own.Next(8) == 0 ? own.Next(-4, 5) : 0);
        }

        spec.Blocks[block].Constraints.Add(new GroupSpec(All: false, segments));
        spec.Blocks[block].Costs.Add(new([(output, own.Next(6) == 0 ? -0.2 : 1)], 0));
        if (own.Next(6) == 0)
            AddRow(0, [(output, 1)], own.Next(2) * 2 - 1, own.Next(5, 30));
    }

    private void AddMarkets(int material)
    {
        var terms = balances[material];
        var isMade = terms.Exists(term => term.Item2 > 0);
        if (material == 0 || random.Next(isMade ? 4 : 1) == 0)
        {
            terms.Add((AddVariable(0, min: random.Next(12) == 0 ? 6 : 0, max: 300), 1));
            spec.Blocks[0].Costs.Add(new([(terms[^1].Item1, material == 0 ? Between(random, -0.2, 2) : Between(random, 4, 15))], 0));
        }

        var demand = material >= 3 || random.Next(5) == 0 ? Between(random, 2, 12) : 0;
        if (random.Next(3) == 0 || (material >= 3 && random.Next(2) == 0))
        {
            terms.Add((AddVariable(0, demand, random.Next(3) == 0 ? demand + 15 : Unlimited), -1));
            spec.Blocks[0].Costs.Add(new([(terms[^1].Item1, random.Next(4) switch { 0 => -Between(random, 1, 12), 1 => 2, _ => 0 })], 0));
            demand = 0;
        }

        AddRow(0, [.. terms], random.Next(4) == 0 ? 1 : 0, demand);
    }
}
