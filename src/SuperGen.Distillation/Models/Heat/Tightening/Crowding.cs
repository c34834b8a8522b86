namespace SuperGen.Distillation.Models;

/// <summary>Columns that are all matched with each other stand one above the other, so their drops must fit in the range.</summary>
[Block]
internal sealed partial class Crowding(Separation[] tasks, Pairing[] pairs, TemperatureRange range) : Block
{
    private readonly ILookup<int, Separation> tasksAt = tasks.ToLookup(task => task.Split.Cut);
    private readonly Dictionary<(int, int), Pairing> pairOf = pairs.ToDictionary(pair => (pair.First, pair.Second));

    [Constraint]
    IEnumerable<Constraint> TwoColumns()
    {
        foreach (var pair in pairs)
            foreach (var first in tasksAt[pair.First])
            {
                var tooTall = TooTallBeside([first], pair.Second);
                if (tooTall.Length > 0)
                    yield return pair.Matched.Binary + first.Binary + tooTall.Sum(task => task.Binary) <= 2;
            }
    }

    [Constraint]
    IEnumerable<Constraint> ThreeColumns()
    {
        foreach (var pair in pairs)
            foreach (var (first, second) in FittingAt(pair))
                foreach (var onward in pairs.Where(other => other.First == pair.Second))
                {
                    var tooTall = TooTallBeside([first, second], onward.Second);
                    if (tooTall.Length > 0)
                    {
                        yield return pair.Matched.Binary + onward.Matched.Binary + pairOf[(pair.First, onward.Second)].Matched.Binary
                            + first.Binary + second.Binary + tooTall.Sum(task => task.Binary) <= 5;
                    }
                }
    }

    private IEnumerable<(Separation, Separation)> FittingAt(Pairing pair) =>
        from first in tasksAt[pair.First]
        from second in tasksAt[pair.Second]
        where StackFinder.CanCoexist(first.Split, second.Split) && range.Fits(range.DropOf(first.Split) + range.DropOf(second.Split))
        select (first, second);

    /// <summary>The splits at a position that can be in a sequence with the others, but not in a stack with them.</summary>
    private Separation[] TooTallBeside(Separation[] others, int cut)
    {
        var drop = others.Sum(other => range.DropOf(other.Split));
        return [.. tasksAt[cut].Where(task =>
            !range.Fits(drop + range.DropOf(task.Split)) && others.All(other => StackFinder.CanCoexist(other.Split, task.Split)))];
    }
}
