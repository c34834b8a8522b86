using Microsoft.CodeAnalysis;
using SuperGen.Generators.Lowering.Bodies;

namespace SuperGen.Generators.Lowering.Code;

/// <summary>Collects steps in nested scopes, and gives out the names of the variables that they declare.</summary>
/// <param name="variables">The variables of the user's code.</param>
/// <param name="limit">How many steps there may be. A variable that is used twice is written twice, and a chain of them doubles with each link.</param>
internal sealed class StepList(Variables variables, int limit)
{
    private readonly HashSet<string> reserved = [];
    private Scope scope = new(null);
    private int count;

    public IReadOnlyList<Step> Steps => scope.Steps;

    /// <summary>Whether the open scope declares a variable.</summary>
    public bool Declares => scope.Declared.Count > 0;

    public void Call(string method, string arguments = "") => Add(new RowCall(method, arguments));

    public void Statement(string code) => Add(new Statement(code));

    public void Add(Step step)
    {
        if (++count > limit)
            throw new NotCompiledException("the size of its expressions");
        scope.Steps.Add(step);
    }

    public void Nest(string header, Action inside) => Nest(() => header, inside);

    /// <summary>Adds steps in braces, under a header whose variables belong to them.</summary>
    public void Nest(Func<string> header, Action inside)
    {
        var text = "";
        var steps = Inside(() =>
        {
            text = header();
            inside();
        });
        Add(new Nest(text, [.. steps]));
    }

    public void Else(Action inside)
    {
        var steps = Inside(inside);
        if (steps is [Nest first, ..] && StartsWith(first, "if (") && steps.Skip(1).All(step => StartsWith(step, "else")))
            scope.Steps.AddRange(steps.Skip(1).Prepend(first with { Header = $"else {first.Header}" }));
        else if (steps.Count > 0)
            Add(new Nest("else", [.. steps]));
    }

    /// <summary>Adds a section to a switch. Its variables belong to the whole switch.</summary>
    public void Section(string labels, Action inside)
    {
        var start = scope.Steps.Count;
        inside();
        var steps = scope.Steps.GetRange(start, scope.Steps.Count - start);
        scope.Steps.RemoveRange(start, steps.Count);
        Add(new Section(labels, [.. steps]));
    }

    /// <summary>The steps of an inner scope, which are not added.</summary>
    public List<Step> Inside(Action inside)
    {
        var inner = scope = new(scope);
        inside();
        scope = inner.Outer!;
        scope.DeclaredBelow.UnionWith(inner.Declared.Concat(inner.DeclaredBelow));
        return inner.Steps;
    }

    /// <summary>Names a variable of the user's. It keeps its name unless that would clash with another or hide something.</summary>
    public string Declare(SyntaxToken declaration)
    {
        var name = declaration.ValueText;
        if (variables.HasOtherMeaning(name) || !IsFree(name))
            return Temporary(name == "_" ? "item" : name);
        scope.Declared.Add(name);
        return declaration.Text;
    }

    /// <summary>Names a variable with a word that the user's code does not have.</summary>
    public string Temporary(string hint) => Unused(hint, scope.Declared);

    /// <summary>Like <see cref="Temporary"/>, for a parameter or a label, which lasts for the whole method.</summary>
    public string Reserve(string hint) => Unused(hint, reserved);

    private static bool StartsWith(Step step, string start) => step is Nest nest && nest.Header.StartsWith(start, StringComparison.Ordinal);

    private string Unused(string hint, HashSet<string> taken)
    {
        var name = hint;
        for (var number = 2; variables.Mentions(name) || !IsFree(name); number++)
            name = $"{hint}{number}";
        taken.Add(name);
        return name;
    }

    private bool IsFree(string name)
    {
        for (var open = scope; open is not null; open = open.Outer)
        {
            if (open.Declared.Contains(name))
                return false;
        }

        return !scope.DeclaredBelow.Contains(name) && !reserved.Contains(name);
    }

    private sealed class Scope(Scope? outer)
    {
        public Scope? Outer => outer;

        public List<Step> Steps { get; } = [];

        public HashSet<string> Declared { get; } = [];

        public HashSet<string> DeclaredBelow { get; } = [];
    }
}
