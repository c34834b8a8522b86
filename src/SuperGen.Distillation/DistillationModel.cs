using SuperGen.Distillation.Models;

namespace SuperGen.Distillation;

/// <summary>A superstructure of every sequence of sharp splits that a problem allows.</summary>
public abstract class DistillationModel : Model
{
    private protected DistillationModel(DistillationProblem problem, DistillationLayout layout) =>
        (Problem, Layout, Runs) = (problem, layout, new(problem));

    /// <summary>The problem that the model was made of. Derived splits are those for its options.</summary>
    public DistillationProblem Problem { get; }

    /// <summary>How its superstructure is laid out.</summary>
    public DistillationLayout Layout { get; }

    /// <summary>
    /// One block for each of the problem's splits, in their order, which is on when the design has that split.
    /// Give them to <see cref="Milp.Rank"/> for the best sequences.
    /// </summary>
    public abstract IReadOnlyList<Block> Choices { get; }

    /// <summary>The usual reasons, where they apply, why a split is never chosen or no design is feasible.</summary>
    public IReadOnlyList<string> Obstacles { get; private set; } = [];

    internal Mixtures Runs { get; }

    /// <summary>
    /// Without heat integration: the choices whose reboiler no utility is hot enough for, or whose condenser none is cold enough for.
    /// </summary>
    private protected IEnumerable<Block> Unserved => Choices.Where((_, index) => !Problem.UtilityChoice.CanServe(Problem.Splits[index]));

    /// <summary>Makes the model that the options ask for.</summary>
    /// <exception cref="InputException">That model cannot honour one of the problem's tables, or one of the options.</exception>
    public static DistillationModel Create(DistillationProblem problem, DistillationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        ModelChoice.CheckRanges(options);
        problem = problem.For(options);
        ModelChoice.Check(problem, options);
        var model = Choose(problem, options);
        model.Obstacles = [.. Models.Obstacles.Of(problem, options)];
        return model;
    }

    /// <summary>The split that one of this model's blocks does, or null if the block is no such task.</summary>
    public Split? SplitOf(Block block) => block is Separation task && Runs.States.ContainsKey(task.FeedRun) ? task.Split : null;

    /// <summary>Which of the problem's components one of this model's states holds.</summary>
    public Range ComponentsIn(State state)
    {
        var run = Runs.Of(state);
        return run.First..(run.Last + 1);
    }

    /// <summary>The block that is on when the design has a split, for <see cref="Milp.WhatIf"/> or a constraint of your own.</summary>
    /// <param name="split">The split's name, as <see cref="DistillationProblem.Splits"/> gives it.</param>
    public Block ChoiceOf(string split) =>
        Problem.Splits.Zip(Choices).FirstOrDefault(pair => pair.First.Name == split).Second
        ?? throw new ArgumentException($"The problem has no split '{split}'.", nameof(split));

    /// <summary>Reads the columns, heat matches, utilities and costs out of a solution of this model.</summary>
    /// <exception cref="InvalidOperationException">The solution has no design.</exception>
    public DistillationDesign ReadDesign(Solution solution)
    {
        ArgumentNullException.ThrowIfNull(solution);
        return ReferenceEquals(solution.Structure.Blocks[0].Block, this)
            ? new DesignReader(Problem, solution).Read()
            : throw new ArgumentException("The solution belongs to another model.", nameof(solution));
    }

    private static DistillationModel Choose(DistillationProblem problem, DistillationOptions options)
    {
        var layout = ModelChoice.LayoutOf(problem, options);
        if (options.HeatIntegration)
        {
            var range = new TemperatureRange(problem.Utilities, options.Approach);
            return (layout, options.Formulation) switch
            {
                (DistillationLayout.Sen, var formulation) => new HeatSen(problem, range, formulation),
                (_, HeatFormulation.Paper) => new PaperHeatStn(problem, range),
                _ => new HeatStn(problem, range),
            };
        }

        return layout switch
        {
            DistillationLayout.Stn => new Stn(problem),
            DistillationLayout.Vte => new Vte(problem),
            _ => problem.Columns.Count > 0 ? new RetrofitSen(problem) : new Sen(problem),
        };
    }
}
