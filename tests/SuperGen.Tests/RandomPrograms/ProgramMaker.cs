namespace SuperGen.Tests.RandomPrograms;

/// <summary>Makes small nested programs whose rows pass near a random point, so that most are feasible and few trivial.</summary>
internal sealed class ProgramMaker(int seed)
{
    private readonly Random random = new(seed);
    private readonly ProgramSpec spec = new([], [new(-1)]);
    private int alternativesLeft = 3;

    public ProgramSpec Nested()
    {
        AddVariables(0, random.Next(2, 5), integers: true);
        for (var block = 0; block < spec.Blocks.Count && spec.Blocks.Count < 6; block++)
        {
            if (block == 0 || random.Next(2) == 0)
                AddChildren(block);
        }

        foreach (var (index, block) in spec.Blocks.Index())
        {
            block.Constraints.AddRange(Many(0, index == 0 ? 3 : 2, () => Constraint(depth: 2)));
            block.Costs.AddRange(Many(index == 0 ? 2 : 0, index == 0 ? 3 : 1, () => Linear(random.Next(0, 4), binaries: true)));
            block.Logic.AddRange(Many(0, random.Next(3) == 0 ? 1 : 0, () => Logic(depth: 2)));
        }

        // Some bounds are moved into rows, so that they have to be derived.
        for (var index = 0; index < spec.Variables.Count; index++)
        {
            if (spec.Variables[index] is var variable && random.Next(4) == 0)
            {
                spec.Blocks[variable.Owner].Constraints.Add(new RowSpec(new([(index, 2)], -2 * variable.Max), -1));
                spec.Variables[index] = variable with { Max = double.PositiveInfinity };
            }
        }

        return spec;
    }

    /// <summary>One exclusive disjunction over bounded continuous variables, with no other rows.</summary>
    public ProgramSpec OneDisjunction()
    {
        AddVariables(0, random.Next(1, 5), integers: false);
        var width = random.Next(1, 4);
        spec.Blocks[0].Constraints.Add(new GroupSpec(All: false, Many(2, 4, () => (ConstraintSpec)new GroupSpec(All: true, Many(1, 3, () => (ConstraintSpec)Row(width, binaries: false))))));
        spec.Blocks[0].Costs.Add(new([.. spec.Variables.Select((_, index) => (index, Coefficient()))], 0));
        return spec;
    }

    /// <summary>Free blocks with prices, under one deep proposition.</summary>
    public ProgramSpec OnlyLogic()
    {
        for (var block = 1; block <= 5; block++)
        {
            spec.Blocks.Add(new(block == 5 ? 1 : 0));
            spec.Blocks[block].Costs.Add(new([], Coefficient() + block / 64.0));
        }

        spec.Blocks[random.Next(2)].Logic.Add(Logic(depth: 4));
        return spec;
    }

    private T[] Many<T>(int least, int most, Func<T> make) => [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => make())];

    private double Coefficient() => (random.Next(2) == 0 ? -1 : 1) * random.Next(1, 9) / (random.Next(3) == 0 ? 2.5 : 1);

    private void AddVariables(int owner, int count, bool integers)
    {
        for (var i = 0; i < count; i++)
        {
            var min = random.Next(2) == 0 ? 0 : random.Next(-8, 5);
            spec.Variables.Add(new(owner, min, min + random.Next(0, 14), integers && random.Next(6) == 0));
        }
    }

    private void AddChildren(int parent)
    {
        var children = Many(1, 3, () =>
        {
            spec.Blocks.Add(new(parent));
            AddVariables(spec.Blocks.Count - 1, random.Next(0, 3), integers: true);
            return spec.Blocks.Count - 1;
        });
        switch (random.Next(4))
        {
            case 0 or 1:
                spec.Blocks[parent].ExactlyOne.Add(children);
                break;
            case 2:
                spec.Blocks[parent].AtLeastOne.Add(children);
                break;
        }
    }

    private LinearSpec Linear(int terms, bool binaries) => new(
        Many(terms, terms, () => (binaries && random.Next(8) == 0 ? -1 - random.Next(spec.Blocks.Count) : random.Next(spec.Variables.Count), Coefficient())),
        Coefficient());

    private RowSpec Row(int mostTerms, bool binaries)
    {
        var linear = Linear(random.Next(1, mostTerms + 1), binaries);
        var sense = random.Next(7) == 0 ? 0 : random.Next(2) * 2 - 1;
        var atPoint = linear.Terms.Sum(term => term.Index < 0 ? 0 : term.Coefficient * random.Next((int)spec.Variables[term.Index].Min, (int)spec.Variables[term.Index].Max + 1));
        return new(linear with { Constant = sense * random.Next(0, 8) - atPoint }, sense);
    }

    private ConstraintSpec Constraint(int depth) => (depth > 0 ? random.Next(8) : -1) switch
    {
        0 or 1 or 2 when alternativesLeft-- > 0 => new GroupSpec(All: false, Many(1, 3, () => Constraint(depth - 1))),
        3 => new GroupSpec(All: true, Many(0, 2, () => Constraint(depth - 1))),
        4 => new ImpliesSpec(Logic(random.Next(2)), Constraint(depth - 1)),
        _ => Row(random.Next(2, 4), binaries: true),
    };

    private LogicSpec Logic(int depth) => (depth > 0 ? (LogicOperator)random.Next(9) : LogicOperator.Block) switch
    {
        LogicOperator.Block => new(LogicOperator.Block, random.Next(spec.Blocks.Count), []),
        LogicOperator.Not => new(LogicOperator.Not, 0, [Logic(depth - 1)]),
        var pair and (LogicOperator.Xor or LogicOperator.Iff) => new(pair, 0, [Logic(depth - 1), Logic(depth - 1)]),
        var other => new(other, random.Next(0, 3), Many(1, 3, () => Logic(depth - 1))),
    };
}
