namespace SuperGen.Tests.Cases;

/// <summary>Tiny programs of kinds that other tools once got wrong. The answers come from enumeration.</summary>
public partial class DisjunctionCases
{
    [Fact]
    public void A_variable_that_one_alternative_names_keeps_its_range_under_the_others() => EveryWay.Optimum(22, new AbsentVariable());

    [Model]
    sealed partial class AbsentVariable : Model
    {
        [Variable] Var Purge { get; } = new(4, 15);
        [Variable] Var Fee { get; } = new(0, 30);

        [Maximize] Expr Objective => 2 * Purge - Fee;
        [Disjunction] Constraint Vent => Purge <= 6 && Fee >= 1 || Fee >= 8 || Fee >= 12;
    }

    [Fact]
    public void A_Boolean_in_an_alternative_that_is_off_stays_free() => EveryWay.Optimum(18, new BooleanInDisjunct());

    [Model]
    sealed partial class BooleanInDisjunct : Model
    {
        [Variable] Var Output { get; } = new(0, 20);
        [Variable] BoolVar Boost { get; } = new();

        [Maximize] Expr Objective => Output + 5 * Boost.Binary;
        [Disjunction] Constraint Unit => Output + 6 * Boost.Binary <= 10 || Output <= 13;
    }

    [Fact]
    public void A_false_row_without_variables_disables_its_alternative_and_a_true_one_changes_nothing() => EveryWay.Optimum(9, new ConstantRows());

    [Model]
    sealed partial class ConstantRows : Model
    {
        [Variable] Var Bill { get; } = new(0, 25);

        [Minimize] Expr Objective => Bill;

        [Disjunction]
        Constraint Offer => Bill >= 1 && (Expr)0 >= 2
                         || Bill >= 2 && 0 * Bill == 4
                         || Bill >= 9 && 0 * Bill <= 3 && (Expr)0 <= 0;
    }

    [Fact]
    public void An_alternative_without_rows_leaves_all_variables_free() => EveryWay.Optimum(11, new EmptyDisjunct());

    [Model]
    sealed partial class EmptyDisjunct : Model
    {
        [Variable] Var Level { get; } = new(2, 14);
        [Disjunct] Option Comply => field ??= new(Level <= 6);
        [Disjunct] Option Waive { get; } = new();

        [Maximize] Expr Objective => Level - 3 * Waive.Binary;
        [Disjunction] Block[] Rule => [Comply, Waive];
    }

    [Fact]
    public void Exactly_one_alternative_is_on_yet_the_rows_of_both_may_hold() => EveryWay.Optimum(3, new ExclusiveOverlap());

    [Model]
    sealed partial class ExclusiveOverlap : Model
    {
        [Variable] Var Hot { get; } = new(0, 6);
        [Variable] Var Cold { get; } = new(0, 6);

        [Minimize] Expr Objective => Hot + Cold + 3;
        [Disjunction] Constraint Side => Hot == 0 || Cold == 0;
    }

    [Fact]
    public void A_point_in_the_gap_between_alternatives_is_infeasible() => EveryWay.Status(SolveStatus.Infeasible, new InTheGap());

    [Model]
    sealed partial class InTheGap : Model
    {
        [Variable] Var Pressure { get; } = new(0, 20);

        [Minimize] Expr Objective => Pressure;
        [Constraint] Constraint Setpoint => Pressure == 9;
        [Disjunction] Constraint Regime => Pressure <= 4 || Pressure >= 13;
    }

    [Fact]
    public void Two_inclusive_alternatives_are_on_together_and_both_bind() => EveryWay.Optimum(21, new InclusiveBothActive());

    [Model]
    sealed partial class InclusiveBothActive : Model
    {
        [Variable] Var Flow { get; } = new(0, 20);
        [Disjunct] Option Filter => field ??= new(Flow <= 12);
        [Disjunct] Option Settle => field ??= new(Flow >= 7, Flow <= 10);

        [Maximize] Expr Objective => Flow + 6 * Filter.Binary + 5 * Settle.Binary;
        [Disjunction(Exclusive = false)] Block[] Treat => [Filter, Settle];
    }

    [Fact]
    public void An_integer_inside_alternatives_stays_whole() => EveryWay.Optimum(33, new IntegerInDisjunct());

    [Model]
    sealed partial class IntegerInDisjunct : Model
    {
        [Variable] Var Trains { get; } = Var.Integer(0, 9);
        [Variable] Var Extra { get; } = new(0, 1.5);

        [Minimize] Expr Objective => 10 * Trains + 3 * Extra;
        [Disjunction] Constraint Size => 4 * Trains + Extra >= 13 || 6 * Trains + Extra >= 20;
    }

    [Fact]
    public void Ranges_that_exclude_or_straddle_zero_survive_the_split_into_copies() => EveryWay.Optimum(-25, new NegativeBounds());

    [Model]
    sealed partial class NegativeBounds : Model
    {
        [Variable] Var Chill { get; } = new(-40, -5);
        [Variable] Var Shift { get; } = new(-7, 9);
        [Variable] Var Head { get; } = new(3, 8);

        [Minimize] Expr Objective => Chill + 2 * Shift + Head;

        [Disjunction]
        Constraint Coolant => -2 * Chill <= 36 && -Shift <= 6 && Head >= 5
                           || -Chill <= 33 && -3 * Shift <= -6 && -Head - Shift <= -9;
    }

    [Fact]
    public void Each_disjunction_has_its_own_copies_of_a_shared_variable() => EveryWay.Optimum(30, new SharedByTwoDisjunctions());

    [Model]
    sealed partial class SharedByTwoDisjunctions : Model
    {
        [Variable] Var Speed { get; } = new(0, 100);

        [Maximize] Expr Objective => Speed;
        [Disjunction] Constraint Gear => Speed <= 30 || Speed >= 60 && Speed <= 70;
        [Disjunction] Constraint Band => Speed >= 20 && Speed <= 55 || Speed >= 75;
    }
}
