using static SuperGen.Generators.Tests.Analysis.Analyzed;

namespace SuperGen.Generators.Tests.Analysis;

public class FlowsheetTests
{
    /// <summary>A sound line from a feed to a product.</summary>
    public const string Line = """
        [State] public State A { get; } = State.Feed();
        [State] public State C { get; } = State.Product();
        [Task] public Step Main => field ??= new(A, C);

        """;

    [Theory]
    [InlineData("SG0202", "[State] State «Offgas» { get; } = new(); [Task] Step Reactor => field ??= new(A, Offgas);",
        "State 'Offgas' is produced by 'Reactor.Out' but nothing takes it. Add a task that consumes it, or declare it with State.Product().")]
    [InlineData("SG0201", "[State] State «B» { get; } = new(); [Task] Step[] Users => field ??= [new(B, C), new(B, C) { Name = \"spare\" }];",
        "State 'B' is consumed by 'Users[0].In' and 'Users[spare].In' but nothing supplies it. Add a task that produces it, or declare it with State.Feed().")]
    [InlineData("SG0203", "[State] State «Spare» { get; } = new();",
        "State 'Spare' is neither produced nor consumed by any task. Connect it to an [Inlet] or an [Outlet], or remove it.")]
    [InlineData("SG0204", "[State] State[] S { get; } = [new(), new()]; [State] State «D» { get; } = State.Product(); [Task] Step[] T => field ??= [new(S[0], S[1]), new(S[1], S[0]), new(S[1], D)];",
        "Product 'D' cannot be reached from any feed: it comes only from a closed loop, through 'T[2].Out'. Connect that loop to a feed.")]
    [InlineData("SG0205", "[State] State X { get; } = new(); [State] State Y { get; } = new(); [Task] Step «There» => field ??= new(X, Y); [Task] Step Back => field ??= new(Y, X);",
        "'There' is on no path from a feed to a product, because no feed reaches it. Connect it, or remove it. The same goes for 'Back'.")]
    [InlineData("SG0205", "[State] State X { get; } = new(); [Task] Step «Enter» => field ??= new(A, X); [Task] Step Spin => field ??= new(X, X);",
        "'Enter' is on no path from a feed to a product, because what it makes reaches no product. Connect it, or remove it. The same goes for 'Spin'.")]
    public void Each_mistake_is_named_as_at_Build(string id, string members, string message) => Finds(id, Model(Line + members), message).AsBuildDoes();

    [Theory]
    [InlineData("SG0201", "[State] State «X» { get; } = new(); [State] State Y { get; } = new(); [State] State D { get; } = State.Product(); [Task] Step[] T => field ??= [new(X, Y), new(Y, D)];")]
    [InlineData("SG0202", "[State] State X { get; } = new(); [State] State «Y» { get; } = new(); [Task] Step[] T => field ??= [new(A, X), new(X, Y)];")]
    [InlineData("SG0202", "[State] State «F» { get; } = State.Feed(); [Task] Step T => field ??= new(A, F);")]
    [InlineData("SG0201", "[State] State «P» { get; } = State.Product(); [Task] Step T => field ??= new(P, C);")]
    [InlineData("SG0203", "[State] State «P» { get; } = State.Product();")]
    [InlineData("SG0202", "[State] Mixture «Gas» { get; } = new(\"a\", \"b\"); [Outlet] MixtureFlow Vent => field ??= new(Gas);")]
    public void A_root_cause_hides_its_consequences(string id, string members) => Finds(id, Model(Line + members)).AsBuildDoes();

    [Theory]
    [InlineData("SG0008", "[State] State B { get; } = new(); [Task] Step First => field ??= new(A, B); Step «Second» => field ??= new(B, C);")]
    [InlineData("SG0009", "[State] State B { get; } = new(); [Task] Step First => field ??= new(A, B); [Task] Step «Second» => new(B, C);")]
    [InlineData("SG0009", "[State] State «B» => new(); [Task] Step[] T => field ??= [new(A, B), new(B, C)];")]
    public void A_faulty_member_hides_the_gap_that_it_leaves(string id, string members) => Finds(id, Model(Line + members));

    [Theory]
    [InlineData("[State] State B { get; } = new(); [Task] Source Well => field ??= new(B); [Task] Sink Flare => field ??= new(B); [Equipment] Unit Idle { get; } = new();")]
    [InlineData("[State] State B { get; } = new(); [Task] Step[] Recycle => field ??= [new(A, B), new(B, A)];")]
    [InlineData("[State] State B { get; } = new(); [Inlet] Flow Store => field ??= new(B, min: -n); [Task] Step T => field ??= new(B, C);")]
    [InlineData("[State] State Grid { get; } = State.Feed(min: -5); [Task] Step T => field ??= new(A, Grid);")]
    public void Sound_flowsheets_give_nothing(string members)
    {
        IsSilent(Model(Line + members));
        Assert.Empty(new Analyzed(Model(Line + members)).AtBuild());
    }

    [Theory]
    [InlineData("[Task] Step T => field ??= new(A, flag ? B : C);")]
    [InlineData("[Task] Step[] T => field ??= [.. Enumerable.Range(0, n).Select(_ => new Step(A, B))];")]
    [InlineData("[Task] Step[] T => field ??= flag ? [new(A, B)] : [new(A, B), new(B, C)];")]
    [InlineData("[Task] Step T => field ??= new(A, B); [Task] List<Step> More { get; } = [];")]
    [InlineData("public bool Vents { get; init; } = true; [Task] Step T => field ??= new(A, Vents ? B : C);")]
    public void Wiring_that_depends_on_data_is_left_to_Build(string members)
    {
        var analyzed = new Analyzed(Model($"{Line}[State] State B {{ get; }} = new(); {members}"));
        Assert.Empty(analyzed.Findings);
        Assert.StartsWith("SG0202: State 'B' is produced by 'T", Assert.Single(analyzed.AtBuild()));
    }

    [Fact]
    public void Data_that_makes_only_blocks_without_ports_hides_nothing() => Finds("SG0203", Model(Line + """
        [State] State «Spare» { get; } = new();
        [Equipment] Unit[] Units { get; } = [.. Enumerable.Range(0, n).Select(_ => new Unit())];
        """));

    [Fact]
    public void A_block_from_another_assembly_may_have_any_ports()
    {
        var library = new Analyzed("class Uses { Step? step; }").Build;
        var client = library.UsedBy("using SuperGen;\n" + Model(Line + "[State] State B { get; } = new(); [Task] Step T => field ??= new(A, B);"));
        Assert.Empty(Run(client.Output));
    }
}
