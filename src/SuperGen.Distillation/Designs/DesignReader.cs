namespace SuperGen.Distillation.Models;

/// <summary>Turns the blocks that are on into a design, so that the models hold nothing but their equations.</summary>
internal sealed class DesignReader(DistillationProblem problem, Solution solution)
{
    // A match may be on and carry nothing. Below this share of its columns' duty, its heat is the solver's rounding.
    private const double IdleShare = 1e-9;

    private readonly Block[] blocksOn = [.. solution.Structure.Blocks.Select(node => node.Block).Where(block => solution[block])];

    public DistillationDesign Read()
    {
        Separation[] tasks = [.. blocksOn.OfType<Separation>().OrderBy(task => task.Split.First).ThenByDescending(task => task.Split.Last)];
        var order = tasks.Select(task => task.Split).ToList();
        var flows = tasks[0] is HeatedSplit or HeatedColumnSplit
            ? blocksOn.OfType<Match>().Select(MatchOf)
            : tasks.SelectMany(UtilityMatchesOf);
        HeatMatch[] matches =
        [
            .. flows.Where(match => match.Heat > IdleShare * tasks[order.IndexOf(match.Condenser ?? match.Reboiler!)].FullDuty)
                .OrderBy(match => match.Utility is null ? 1 : match.Utility.IsHot ? 0 : 2)
                .ThenBy(match => order.IndexOf(match.Condenser ?? match.Reboiler!)),
        ];
        var uses = problem.Utilities.Select(
            utility => new UtilityUse(utility, matches.Where(match => match.Utility == utility).Sum(match => match.Heat)));
        return new(
            [.. tasks.Select(task => ColumnOf(task, matches))],
            matches,
            [.. uses.Where(use => use.Duty > 0)],
            [.. blocksOn.OfType<Connection>().Select(connection => connection.Pipe)]);
    }

    private ColumnDesign ColumnOf(Separation task, HeatMatch[] matches)
    {
        var option = task switch
        {
            VteSplit split => split.Columns.Single(column => solution[column]).Option,
            SenSplit split => split.Option,
            _ => null,
        };
        var (heated, capital) = task switch
        {
            HeatedSplit split => ((IHeatedColumn?)split, split.Capital),
            HeatedColumnSplit split => (split.Column, split.Column.Capital),
            _ => (null, null),
        };
        var condenser = heated is null ? task.Split.CondenserTemperature : solution[heated.CondenserTemperature];
        var feed = solution[task.Feed];
        var variableCost = (option?.VariableCost ?? task.Split.VariableCost) * feed;
        return new(
            task.Split,
            option?.Column ?? (heated as HeatedColumn)?.Name,
            feed,
            task.Split.HeatDuty * feed,
            condenser,
            heated is null ? condenser + task.Split.TemperatureDifference : solution[heated.ReboilerTemperature],
            capital is null ? option?.FixedCost ?? task.Split.FixedCost : solution[capital] - variableCost,
            variableCost,
            matches.Where(match => match.Condenser == task.Split || match.Reboiler == task.Split).Sum(match => match.Cost))
        {
            Pressure = problem.PressureOf(task.Split, condenser),
        };
    }

    private HeatMatch MatchOf(Match match) => match switch
    {
        Exchange exchange => new(SplitOf(exchange.Giver), SplitOf(exchange.Taker), null, solution[match.Heat]),
        Cooling cooling => new(SplitOf(cooling.Column), null, cooling.Utility, solution[match.Heat]),
        Heating heating => new(null, SplitOf(heating.Column), heating.Utility, solution[match.Heat]),
        _ => throw new System.Diagnostics.UnreachableException(),
    };

    private IEnumerable<HeatMatch> UtilityMatchesOf(Separation task)
    {
        var duty = task.Split.HeatDuty * solution[task.Feed];
        var utilities = problem.UtilityChoice;
        return [new(null, task.Split, utilities.HotFor(task.Split), duty), new(task.Split, null, utilities.ColdFor(task.Split), duty)];
    }

    private Split SplitOf(IHeatedColumn column) => column.Tasks.Single(task => solution[task]).Split;
}
