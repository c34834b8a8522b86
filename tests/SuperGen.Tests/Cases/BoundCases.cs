namespace SuperGen.Tests.Cases;

/// <summary>Bounds that must be derived or refused, and numbers that solvers get wrong. The answers come from enumeration.</summary>
public partial class BoundCases
{
    [Fact]
    public void Upper_bounds_follow_from_a_chain_of_rows() => EveryWay.Optimum(63, new BoundFromRows());

    [Model]
    sealed partial class BoundFromRows : Model
    {
        [Variable] Var Feed { get; } = new();
        [Variable] Var Top { get; } = new();
        [Variable] Var Bottom { get; } = new();

        [Maximize] Expr Objective => 3 * Top - Feed;
        [Constraint] Constraint Limit => Feed <= 80;
        [Constraint] Constraint Balance => Top + Bottom == Feed;
        [Disjunction] Constraint Column => Top == 0.5 * Feed || Top == 4 * Bottom && Feed <= 45;
    }

    [Fact]
    public void The_flows_of_a_recycle_are_bounded_although_propagation_stalls() => EveryWay.Optimum(10, new BoundThroughRecycle());

    [Model]
    sealed partial class BoundThroughRecycle : Model
    {
        [Variable] Var Fresh { get; } = new(max: 10);
        [Variable] Var Mixed { get; } = new();
        [Variable] Var Back { get; } = new();
        [Variable] Var Product { get; } = new();

        [Maximize] Expr Objective => 5 * Product - Mixed;
        [Constraint] Constraint Mixer => Mixed == Fresh + Back;

        [Disjunction]
        Constraint Split => Back == 0.5 * Mixed && Product == 0.3 * Mixed
                         || Back == 0.75 * Mixed && Product == 0.24 * Mixed;
    }

    [Fact]
    public void A_free_variable_outside_all_alternatives_needs_no_bound() => EveryWay.Optimum(-8, new BoundNotNeeded());

    [Model]
    sealed partial class BoundNotNeeded : Model
    {
        [Variable] Var Size { get; } = new(0, 10);
        [Variable] Var Total { get; } = new(min: double.NegativeInfinity);

        [Minimize] Expr Objective => Total;
        [Constraint] Constraint Floor => Total - 3 * Size >= -20;
        [Disjunction] Constraint Frame => Size >= 4 || Size >= 7;
    }

#pragma warning disable SG0401 // Build must refuse these too, for models whose data hides the fault from the analyzer.

    [Fact]
    public void A_missing_bound_is_named_and_never_invented() => EveryWay.Refused("SG0401", "Volume", new BoundMissing());

    [Model]
    sealed partial class BoundMissing : Model
    {
        [Variable] Var Volume { get; } = new();
        [Disjunct] Option Lease => field ??= new(Volume <= 3);
        [Disjunct] Option Own => field ??= new(Volume >= 42_000_000);

        [Minimize] Expr Objective => Volume + 90_000_000 * Lease.Binary;
        [Disjunction] Block[] Tank => [Lease, Own];
    }

    [Fact]
    public void A_model_that_is_unbounded_through_an_alternative_gets_no_finite_optimum() =>
        EveryWay.Refused("SG0401", "Sales", new UnboundedInside());

    [Model]
    sealed partial class UnboundedInside : Model
    {
        [Variable] Var Sales { get; } = new();

        [Maximize] Expr Objective => Sales;
        [Disjunction] Constraint Market => Sales <= 14 || Constraint.All();
    }

#pragma warning restore SG0401

    [Fact]
    public void A_model_that_is_unbounded_outside_the_alternatives_is_not_called_infeasible() =>
        EveryWay.Status(SolveStatus.Unbounded, new UnboundedOutside());

    [Model]
    sealed partial class UnboundedOutside : Model
    {
        [Variable] Var Duty { get; } = new(0, 10);
        [Variable] Var Credit { get; } = new();

        [Maximize] Expr Objective => Credit - Duty;
        [Constraint] Constraint Floor => Credit - Duty >= 1;
        [Disjunction] Constraint Season => Duty <= 2 || Duty >= 6;
    }

    [Fact]
    public void A_coefficient_of_a_few_ten_millionths_decides_the_choice() => EveryWay.Optimum(11_000, new TinyCoefficients());

    [Model]
    sealed partial class TinyCoefficients : Model
    {
        [Variable] Var Water { get; } = new(max: 5e7);
        [Disjunct] Option Direct => field ??= new(4e-7 * Water <= 3);
        [Disjunct] Option Polish => field ??= new(1e-7 * Water <= 2);

        [Maximize] Expr Objective => 0.001 * Water - 9000 * Polish.Binary;
        [Disjunction] Block[] Effluent => [Direct, Polish];
    }

    [Fact]
    public void A_small_demand_pays_the_fixed_charge_under_a_very_loose_bound() => EveryWay.Optimum(502, new TrickleFlow());

    [Model]
    sealed partial class TrickleFlow : Model
    {
        [Variable] Var Made { get; } = new(max: 1e9);
        [Variable] Var Bought { get; } = new(max: 1e9);
        [Disjunct] Option Built { get; } = new();
        [Disjunct] Option Unbuilt => field ??= new(Made == 0);

        [Minimize] Expr Objective => Made + 300 * Bought + 500 * Built.Binary;
        [Constraint] Constraint Demand => Made + Bought >= 2;
        [Disjunction] Block[] Plant => [Built, Unbuilt];
    }

    [Fact]
    public void Selections_within_a_gap_of_one_in_ten_thousand_are_told_apart() => EveryWay.Optimum(200_029, new NearTie());

    [Model]
    sealed partial class NearTie : Model
    {
        readonly (double Value, double Weight)[] items = [(13, 7), (12, 6), (11, 6), (9, 5), (8, 5)];

        [Variable] Var Plant { get; } = new(1, 1);
        [Variable] BoolVar[] Take { get; } = [new(), new(), new(), new(), new()];

        [Maximize] Expr Objective => 200_000 * Plant + items.Select((item, i) => item.Value * Take[i].Binary).Sum();
        [Constraint] Constraint Weight => items.Select((item, i) => item.Weight * Take[i].Binary).Sum() <= 16;
    }
}
