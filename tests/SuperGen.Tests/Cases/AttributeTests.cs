using System.Collections.ObjectModel;
using static SuperGen.Tests.Cases.EveryWay;

namespace SuperGen.Tests.Cases;

/// <summary>The attributes, and the members that they may stand on. The answers are worked out by hand.</summary>
public partial class AttributeTests
{
    [Task]
    sealed partial class Job(double price) : Block
    {
        [Cost] Expr Cost => price;
    }

    [Task(Permanent = true)]
    sealed partial class Duty(double price) : Block
    {
        [Cost] Expr Cost => price;
    }

    [Equipment]
    sealed partial class Device(double price) : Block
    {
        [Cost] Expr Cost => price;
    }

    [Block]
    sealed partial class Part(double price) : Block
    {
        [Cost] Expr Cost => price;
    }

    // The prices are powers of two, so the optimum tells which blocks are on.
    [Fact]
    public void A_member_overrides_its_class_only_where_it_writes_Permanent() => Optimum(2 + 4 + 32 + 64 - 128, new Permanence());

    [Model]
    sealed partial class Permanence : Model
    {
        [Task] Job Conditional { get; } = new(1);
        [Task(Permanent = true)] Job MadePermanent { get; } = new(2);
        [Task] Duty Permanent { get; } = new(4);
        [Task(Permanent = false)] Duty MadeConditional { get; } = new(8);
        [Equipment] Device Unused { get; } = new(16);
        [Equipment(Permanent = true)] Device Installed { get; } = new(32);
        [Block] Part Always { get; } = new(64);
        [Equipment] Device Rewarded { get; } = new(-128);
    }

    [Theory, InlineData(10, -4), InlineData(5, 0)]
    public void Blocks_and_permanent_tasks_are_on_exactly_when_their_parent_is(double reward, double expected)
    {
        var model = new Holder(reward);
        Optimum(expected, model, best => Assert.True(best[model && model.Parent.Iff(model.Parent.Part) && model.Parent.Iff(model.Parent.Duty)]));
    }

    [Model]
    sealed partial class Holder(double reward) : Model
    {
        [Task] public Parent Parent { get; } = new(reward);
    }

    [Task]
    sealed partial class Parent(double reward) : Block
    {
        [Block] public Part Part { get; } = new(2);
        [Task] public Duty Duty { get; } = new(4);

        [Cost] Expr Reward => -reward;
    }

    [Fact]
    public void A_member_is_a_field_a_property_or_a_method_and_gives_one_thing_or_any_collection() =>
        Optimum(1 + 2 + (4 + 8) + 16 + 32 + 64 + 128 + (256 + 512), new Shapes());

    [Model]
    sealed partial class Shapes : Model
    {
        [Variable] private readonly Var single = new(min: 1);
        [Variable] internal List<Var> Listed { get; } = [new(min: 2)];
        [Variable] public Var[,] Grid { get; } = { { new(min: 4) }, { new(min: 8) } };
        [Variable] Var[][] Jagged { get; } = [[], [new(min: 16)]];
        [Variable] Dictionary<string, Var> Keyed { get; } = new() { ["a"] = new() };
        [Variable] ReadOnlyDictionary<int, Var> Frozen { get; } = Enumerable.Range(7, 1).ToDictionary(key => key, _ => new Var()).AsReadOnly();
        [Block] readonly Part[] parts = [new(128)];

        public Var Alias => single;

        [Constraint] Constraint Method() => Keyed["a"] >= 32;
        [Constraint] IEnumerable<Constraint> Query => from pair in Frozen where pair.Key > 0 select pair.Value >= 64;
        [Cost] Expr[] Variables => [Alias, Listed[0], Grid.Cast<Var>().Sum(), Jagged[1][0], Keyed.Values.Sum(), Frozen[7]];

        [Cost]
        IEnumerable<Expr> Iterator()
        {
            yield return 256 * single;
            yield return 512;
        }
    }

    [Theory, InlineData(3, 5, 3, 3), InlineData(-3, -5, -5, -8)]
    public void Exactly_one_listed_block_is_on_or_at_least_one_where_not_exclusive(double first, double second, double exclusive, double inclusive)
    {
        Optimum(exclusive, new OneOf(first, second));
        Optimum(inclusive, new SomeOf(first, second));
    }

    [Model]
    sealed partial class OneOf(double first, double second) : Model
    {
        [Equipment] Device First { get; } = new(first);
        [Equipment] Device Second { get; } = new(second);
        [Disjunction] Block[] Choice => [First, Second];
    }

    [Model]
    sealed partial class SomeOf(double first, double second) : Model
    {
        [Disjunction(Exclusive = false)] Device[] Choice { get; } = [new(first), new(second)];
    }

    [Fact]
    public void A_collection_of_collections_gives_one_disjunction_each() => Optimum(1 + 10, new Menus([[2, 1], [10, 30, 20]]));

    [Model]
    sealed partial class Menus(double[][] prices) : Model
    {
        [Disjunction] Job[][] Courses { get; } = [.. prices.Select(course => course.Select(price => new Job(price)).ToArray())];
    }

    // While it is on, the station needs its cheaper pump (3), its alarm (2), and a level of 1 or of 7 and more: 6 in all.
    [Theory, InlineData(10, -4), InlineData(5, 0)]
    public void Disjunctions_logic_constraints_and_costs_apply_only_while_their_block_is_on(double reward, double expected) =>
        Optimum(expected, new Network(reward));

    [Model]
    sealed partial class Network(double reward) : Model
    {
        [Variable] public Var Level { get; } = new(0, 9);
        [Equipment] public Device Alarm { get; } = new(2);
        [Task] Station Station => field ??= new(this, reward);

        [Minimize] Expr Objective => Level;
    }

    [Task]
    sealed partial class Station(Network network, double reward) : Block
    {
        [Disjunction] Device[] Pumps { get; } = [new(3), new(4)];
        [Logic] Proposition Guarded => network.Alarm;
        [Constraint] Constraint Level => network.Level == 1 || network.Level >= 7;
        [Cost] Expr Reward => -reward;
    }

    // One disjunction of all four branches would allow 0. Two leave only 7 and more.
    [Fact]
    public void Each_constraint_of_a_Disjunction_member_is_a_disjunction_of_its_own() => Optimum(7, new TwoGaps());

    [Model]
    sealed partial class TwoGaps : Model
    {
        [Variable] Var X { get; } = new(0, 10);

        [Minimize] Expr Objective => X;
        [Disjunction] Constraint[] Gaps => [X <= 1 || X >= 5, X >= 2 && X <= 3 || X >= 7];
    }

#pragma warning disable SG0010 // Build must find it too, for models whose data hides it from the analyzer.

    [Fact]
    public void A_second_member_that_holds_the_same_variable_is_an_error() => Refused("SG0010", "Again", new HeldTwice());

    [Model]
    sealed partial class HeldTwice : Model
    {
        [Variable] Var Once { get; } = new();
        [Variable] Var Again => Once;
    }

#pragma warning restore SG0010
}
