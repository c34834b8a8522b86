namespace SuperGen.Tests.Exporting;

public partial class LpNameTests
{
    [Fact]
    public void No_name_in_an_LP_file_starts_like_infinity_or_not_a_number()
    {
        var text = new StringWriter();
        new Sewer().Build(new() { Reduce = false }).WriteLp(text);
        var words = text.ToString().Split([' ', '\n', ':']);
        Assert.Equal(["_Influent", "_inf", "_NaNO3", "_Infiltration"], words.Where(word => word.StartsWith('_')).Distinct());
        Assert.DoesNotContain(words, word => word.ToUpperInvariant() is ['I', 'N', 'F', ..] or ['N', 'A', 'N', ..]);
    }

    [Model]
    sealed partial class Sewer : Model
    {
        [Variable] Var Influent { get; } = new(max: 7);
        [Variable] Var inf { get; } = new(max: 7);
        [Variable] Var NaNO3 { get; } = new(max: 7);

        [Constraint] Constraint Infiltration => Influent + inf + NaNO3 >= 9;
    }
}
