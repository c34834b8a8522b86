namespace SuperGen.Tests.Cases;

/// <summary>Nested choices, as blocks and, where no name is needed, with <c>||</c> too. The answers come from enumeration.</summary>
public partial class NestingCases
{
    [Fact]
    public void A_reward_on_an_inner_alternative_is_not_collected_while_its_parent_is_off() => EveryWay.Optimum(7, new ChildReward());

    [Model]
    sealed partial class ChildReward : Model
    {
        [Variable] Var Cost { get; } = new(0, 50);
        [Disjunct] Fork Construct => field ??= new([Cost >= 20], Solar, new Option());
        [Disjunct] Option Rent => field ??= new(Cost >= 7);
        Option Solar => field ??= new(Cost >= 22);

        [Minimize] Expr Objective => Cost - 9 * Solar.Binary;
        [Disjunction] Block[] Site => [Construct, Rent];
    }

    [Theory, InlineData(false), InlineData(true)]
    public void An_impossible_inner_alternative_leaves_its_parent_and_sibling_usable(bool blocks) =>
        EveryWay.Optimum(59, blocks ? new ImpossibleChildInBlocks() : new ImpossibleChild());

    [Model]
    sealed partial class ImpossibleChild : Model
    {
        [Variable] Var Feed { get; } = new(2, 12);
        [Variable] Var Product { get; } = new(3, 70);

        [Maximize] Expr Objective => Product - Feed;
        [Disjunction] Constraint Mode => Feed == 5 && (Product == 64 || Product == 400) || Product == 8;
    }

    [Model]
    sealed partial class ImpossibleChildInBlocks : Model
    {
        [Variable] Var Feed { get; } = new(2, 12);
        [Variable] Var Product { get; } = new(3, 70);

        [Maximize] Expr Objective => Product - Feed;

        [Disjunction]
        Block[] Mode => field ??= [new Fork([Feed == 5], new Option(Product == 64), new Option(Product == 400)), new Option(Product == 8)];
    }

    [Theory, InlineData(false), InlineData(true)]
    public void Inner_rows_bind_nothing_while_their_parent_is_off(bool blocks) => EveryWay.Optimum(6, blocks ? new ParentOffInBlocks() : new ParentOff());

    [Model]
    sealed partial class ParentOff : Model
    {
        [Variable] Var Duty { get; } = new(0, 40);

        [Minimize] Expr Objective => Duty;
        [Disjunction] Constraint Source => Constraint.Any(Duty >= 17 || Duty >= 23, Duty >= 14 || Duty >= 6);
    }

    [Model]
    sealed partial class ParentOffInBlocks : Model
    {
        [Variable] Var Duty { get; } = new(0, 40);
        [Disjunct] Fork Steam => field ??= new([], new Option(Duty >= 17), new Option(Duty >= 23));
        [Disjunct] Fork Electric => field ??= new([], new Option(Duty >= 14), new Option(Duty >= 6));

        [Minimize] Expr Objective => Duty;
        [Disjunction] Block[] Source => [Steam, Electric];
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_variable_that_appears_only_three_levels_down_stays_free_on_other_branches(bool blocks) =>
        EveryWay.Optimum(96, blocks ? new SkippedLevelInBlocks() : new SkippedLevel());

    [Model]
    sealed partial class SkippedLevel : Model
    {
        [Variable] Var Temperature { get; } = new(5, 90);
        [Variable] Var Load { get; } = new(0, 10);

        [Maximize] Expr Objective => Temperature + 2 * Load;
        [Disjunction] Constraint Top => Load <= 8 && (Load <= 7 && (Temperature <= 20 || Temperature <= 45) || Load <= 3) || Load <= 1;
    }

    [Model]
    sealed partial class SkippedLevelInBlocks : Model
    {
        [Variable] Var Temperature { get; } = new(5, 90);
        [Variable] Var Load { get; } = new(0, 10);
        Fork Wash => field ??= new([Load <= 7], new Option(Temperature <= 20), new Option(Temperature <= 45));

        [Maximize] Expr Objective => Temperature + 2 * Load;
        [Disjunction] Block[] Top => field ??= [new Fork([Load <= 8], Wash, new Option(Load <= 3)), new Option(Load <= 1)];
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_disjunction_with_one_alternative_enforces_it_also_when_nested(bool blocks) =>
        EveryWay.Optimum(12.5, blocks ? new SingleDisjunctInBlocks() : new SingleDisjunct());

    [Model]
    sealed partial class SingleDisjunct : Model
    {
        [Variable] Var Area { get; } = new(0, 50);

        [Minimize] Expr Objective => Area;
        [Disjunction] Constraint Only => Constraint.Any(Area >= 8 && Constraint.Any(Area >= 12.5));
    }

    [Model]
    sealed partial class SingleDisjunctInBlocks : Model
    {
        [Variable] Var Area { get; } = new(0, 50);

        [Minimize] Expr Objective => Area;
        [Disjunction] Block[] Only => field ??= [new Fork([Area >= 8], new Option(Area >= 12.5))];
    }
}
