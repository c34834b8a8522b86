using static SuperGen.Logic;

namespace SuperGen.Tests.Cases;

/// <summary>Logic of kinds that other tools once got wrong. The answers come from enumeration.</summary>
public partial class LogicCases
{
#pragma warning disable SG0302 // The case is about logic that rules alternatives out.

    [Fact]
    public void Bare_names_fix_a_Boolean_and_an_alternative_and_leave_no_choice() => EveryWay.Optimum(16, new FixedIndicator());

    [Model]
    sealed partial class FixedIndicator : Model
    {
        [Variable] Var Work { get; } = new(0, 40);
        [Variable] BoolVar Hygienic { get; } = new();
        [Disjunct] Option Belt => field ??= new(Work >= 4);
        [Disjunct] Option Chain => field ??= new(Work >= 9);
        [Disjunct] Option Direct => field ??= new(Work >= 16);

        [Minimize] Expr Objective => Work;
        [Disjunction] Block[] Drive => [Belt, Chain, Direct];
        [Logic] Proposition[] Rules => [Hygienic, Hygienic.Implies(!Chain), !Belt];
    }

#pragma warning restore SG0302

    [Fact]
    public void An_or_of_six_pairs_and_a_chain_of_xors_hold() => EveryWay.Optimum(7, new ClauseGrowth());

    [Model]
    sealed partial class ClauseGrowth : Model
    {
        readonly (double U, double V)[] prices = [(5, 6), (4, 4), (9, 1), (2, 7), (3, 3), (8, 8)];

        [Variable] Var Slack { get; } = new(0, 1);
        [Variable] BoolVar[] U => field ??= [.. prices.Select(_ => new BoolVar())];
        [Variable] BoolVar[] V => field ??= [.. prices.Select(_ => new BoolVar())];

        [Minimize] Expr Objective => Slack + prices.Select((price, i) => price.U * U[i].Binary + price.V * V[i].Binary).Sum();
        [Logic] Proposition OnePair => Any(U.Select((u, i) => u && V[i]));
        [Logic] Proposition Parity => (U[4] ^ V[4]) ^ V[2];
    }

    [Fact]
    public void Counts_of_zero_counts_above_the_length_and_repeated_arguments_hold() => EveryWay.Optimum(3, new CountEdges());

    [Model]
    sealed partial class CountEdges : Model
    {
        [Variable] readonly Var slack = new(0, 1);
        [Variable] readonly BoolVar p = new(), q = new(), r = new(), s = new();

        [Maximize] Expr Objective => 7 * p.Binary + 5 * q.Binary - 3 * r.Binary + 2 * s.Binary + slack;
        [Logic] Proposition[] Rules => [AtMost(1, p, p), AtLeast(0, q), AtMost(5, q, r), !AtLeast(3, q, r), Any(All(!!r)), Exactly(0, s)];
    }

    [Fact]
    public void Counts_under_iff_not_and_implies_matter_both_when_true_and_when_false() => EveryWay.Optimum(8, new CountInsideFormula());

    [Model]
    sealed partial class CountInsideFormula : Model
    {
        [Variable] readonly Var slack = new(0, 1);
        [Variable] readonly BoolVar p = new(), q = new(), r = new(), s = new(), audit = new();

        [Maximize] Expr Objective => 5 * p.Binary + 4 * q.Binary + 3 * r.Binary + 2 * s.Binary - 6 * audit.Binary + slack;
        [Logic] Proposition Audited => audit.Iff(AtLeast(2, p, q, r) && AtLeast(1, r, s));
        [Logic] Proposition NotAll => !Exactly(4, p, q, r, s);
        [Logic] Proposition Supported => AtMost(0, r, s).Implies(!q);
    }

    // The three Booleans are worth 1, 2 and 4, so the optimum spells the best assignment that the formula allows.
    public static TheoryData<string, int, int> TruthTables => new()
    {
        { "!a", 0, 6 }, { "a && b", 3, 7 }, { "b || c", 2, 7 }, { "b ^ c", 2, 5 }, { "c implies !b", 0, 5 }, { "a iff !c", 1, 6 },
        { "all", 7, 7 }, { "any", 1, 7 }, { "exactly 2", 3, 6 }, { "at most 1", 0, 4 }, { "at least 2", 3, 7 },
        { "true", 0, 7 }, { "b || false", 2, 7 }, { "all of none", 0, 7 }, { "c || any of none", 4, 7 },
    };

    [Theory, MemberData(nameof(TruthTables))]
    public void Each_connective_allows_what_its_truth_table_does(string formula, int least, int most)
    {
        EveryWay.Optimum(least, new Formula(formula, sign: 1));
        EveryWay.Optimum(-most, new Formula(formula, sign: -1));
    }

    [Model]
    sealed partial class Formula(string formula, double sign) : Model
    {
        [Variable] readonly BoolVar a = new(), b = new(), c = new();

        [Minimize] Expr Objective => sign * (a.Binary + 2 * b.Binary + 4 * c.Binary);

        [Logic]
        Proposition Rule => formula switch
        {
            "!a" => !a,
            "a && b" => a && b,
            "b || c" => b || c,
            "b ^ c" => b ^ c,
            "c implies !b" => c.Implies(!b),
            "a iff !c" => a.Iff(!c),
            "all" => All(a, b, c),
            "any" => Any(new List<BoolVar> { a, b, c }),
            "exactly 2" => Exactly(2, a, b, c),
            "at most 1" => AtMost(1, new List<BoolVar> { a, b, c }),
            "at least 2" => AtLeast(2, a, b, c),
            "true" => True,
            "b || false" => b || False,
            "all of none" => All(),
            "c || any of none" => c || Any(),
            _ => throw new InvalidOperationException(formula),
        };
    }

    [Theory, InlineData(2, 10), InlineData(9, 13)]
    public void An_implied_constraint_holds_only_while_its_condition_does(double reward, double expected) =>
        EveryWay.Optimum(expected, new Implied(reward));

    [Model]
    sealed partial class Implied(double reward) : Model
    {
        [Variable] Var Rate { get; } = new(0, 10);
        [Variable] BoolVar Quiet { get; } = new();

        [Maximize] Expr Objective => Rate + reward * Quiet.Binary;
        [Constraint] Constraint Slow => Quiet.Implies(Rate <= 4);
    }
}
