using SuperGen.Collecting;

namespace SuperGen.Reformulating;

/// <summary>What is known of an activity.</summary>
internal struct ActivityFacts
{
    /// <summary>How far its declared bounds let it fall while its home is on.</summary>
    public double Floor;

    /// <summary>Whether it has a declared upper bound.</summary>
    public bool HasCeiling;

    /// <summary>Its derived bounds, whether its home is on or off.</summary>
    public double Lower;
    public double Upper;

    /// <summary>The least that one more unit of it costs.</summary>
    public double Cost;

    /// <summary>Whether some of that cost is paid only while another block is on.</summary>
    public bool HasConditionalCost;

    /// <summary>What objects to a change of it, apart from the needs and the cost.</summary>
    public Harm Held;
}

/// <summary>While its scope is on, the terms from Start up to End add up to at least the amount, or to exactly that.</summary>
internal record struct Need(double Amount, int Start, int End, int Scope, int Row, bool IsExact);

/// <summary>
/// A program's rows as needs over activities. An activity with a positive coefficient serves the need, as a task serves
/// the state that it feeds, and one with a negative coefficient draws on it.
/// </summary>
internal sealed partial class SupplyNetwork
{
    private readonly ScopeBounds bounds;
    private readonly DisjunctiveProgram program;
    private readonly Buckets termsOfActivity;
    private readonly int[] needOfTerm;

    public SupplyNetwork(ScopeBounds bounds, ScopeTree tree, Locks locks, CurveTable curves)
    {
        (this.bounds, program, Tree) = (bounds, bounds.Layout.Program, tree);
        var scratch = bounds.Layout.Scratch;
        Activities = new(bounds.Layout, tree, locks);
        Facts = scratch.Unset<ActivityFacts>(program.Variables.Count);
        (Needs, Terms) = (scratch.Keep(new Table<Need>(program.Rows.Count)), scratch.Keep(new Terms(program.Terms.Count)));
        ReadVariables(locks);
        ReadRows(locks, curves);
        Orient();

        needOfTerm = scratch.Unset<int>(Terms.Count);
        var activityOfTerm = scratch.Unset<int>(Terms.Count).AsSpan(0, Terms.Count);
        activityOfTerm.Fill(-1);
        for (var index = 0; index < Needs.Count; index++)
        {
            for (var term = Needs[index].Start; term < Needs[index].End; term++)
                (needOfTerm[term], activityOfTerm[term]) = (index, Terms.Indexes[term]);
        }

        termsOfActivity = Buckets.Of(program.Variables.Count, activityOfTerm, scratch);
    }

    public ScopeTree Tree { get; }

    public Activities Activities { get; }

    /// <summary>By activity.</summary>
    public ActivityFacts[] Facts { get; }

    public Table<Need> Needs { get; }

    public Terms Terms { get; }

    public ReadOnlySpan<int> TermsOf(int activity) => termsOfActivity[activity];

    public int NeedOf(int term) => needOfTerm[term];

    /// <summary>Whether the need holds whenever the activity is not 0.</summary>
    public bool Binds(int need, int activity) => Tree.IsOnWith(Needs[need].Scope, program.Variables[activity].Home);

    private static bool IsHeld(in Variable variable) =>
        variable.IsInteger || variable.Lower == variable.Upper || variable.Kind is VariableKind.TotalCost or VariableKind.Result;

    private void ReadVariables(Locks locks)
    {
        for (var variable = 0; variable < program.Variables.Count; variable++)
        {
            var (activity, ratio) = Activities.Of(variable);
            ref var slot = ref bounds.Layout.Slots[variable];
            ref var facts = ref Facts[activity];
            if (activity == variable)
                facts = new() { Floor = double.NegativeInfinity, Lower = double.NegativeInfinity, Upper = double.PositiveInfinity };
            facts.Floor = Math.Max(facts.Floor, program.Variables[variable].Lower / ratio);
            facts.HasCeiling |= double.IsFinite(program.Variables[variable].Upper);
            facts.Lower = Math.Max(facts.Lower, slot.Lower / ratio);
            facts.Upper = Math.Min(facts.Upper, slot.Upper / ratio);
            facts.Held |= IsHeld(program.Variables[variable]) ? Harm.Both : locks.IndirectOf(variable);
        }
    }

    private void ReadRows(Locks locks, CurveTable curves)
    {
        var following = curves.All.Where(curve => FollowsItsInputDown(curve, locks)).Select(curve => curve.Disjunction).ToHashSet();
        for (var index = 0; index < program.Rows.Count; index++)
        {
            ref var row = ref program.Rows[index];
            if (Activities.IsTie(index) || bounds.IsDead(row.Scope) || locks.DefinesDependent(row))
                continue;
            if (!row.IsComparison)
                ReadCost(row);
            else if (following.Count == 0 || !following.Contains(program.Scopes[row.Scope].Disjunction))
                AddNeed(index, row.Scope);
        }

        // All that such a curve asks of its input is that it stays at or above the first point.
        foreach (var curve in curves.All.Where(curve => following.Contains(curve.Disjunction)))
        {
            AddNeed(curve.Segments[0].RangeRow, program.Disjunctions[curve.Disjunction].Parent);
            Facts[Activities.Of(curve.Output).Activity].Held = Harm.Both;
        }
    }

    /// <summary>Whether any variable of the input can fall, with the output following it, at no harm.</summary>
    private bool FollowsItsInputDown(Curve curve, Locks locks)
    {
        var input = program.Rows[curve.Segments[0].RangeRow];
        return (locks.Of(curve.Output) & Harm.Falling) == 0
            && curve.IsRising
            && program.Terms.Coefficients.AsSpan(input.Start..input.End).IndexOfAnyInRange(double.MinValue, 0) < 0;
    }

    private void ReadCost(in Row row)
    {
        for (var term = row.Start; term < row.End && program.IsInObjective(row); term++)
        {
            var variable = program.Terms.Indexes[term];
            var (activity, ratio) = Activities.Of(variable);
            Charge(activity, ratio * program.Terms.Coefficients[term], row.Scope);
        }
    }

    private void Charge(int activity, double cost, int scope)
    {
        var isCertain = Tree.IsOnWith(scope, program.Variables[activity].Home);
        ref var facts = ref Facts[activity];
        facts.Cost = Reducer.WithoutNoise(facts.Cost + (isCertain ? cost : Math.Min(cost, 0)), Math.Abs(cost));
        facts.HasConditionalCost |= !isCertain;
    }

    private void AddNeed(int index, int scope)
    {
        ref var row = ref program.Rows[index];
        var sign = row.Relation == Relation.AtMost ? -1 : 1;
        for (var term = row.Start; term < row.End; term++)
        {
            var (activity, ratio) = Activities.Of(program.Terms.Indexes[term]);
            Terms.Add(activity, sign * ratio * program.Terms.Coefficients[term]);
        }

        var (start, end) = Terms.CloseRow();
        Needs.Add(new(sign * row.Right, start, end, scope, index, row.Relation == Relation.Equal));
    }
}
