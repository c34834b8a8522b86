using Microsoft.CodeAnalysis;
using SuperGen.Generators.Lowering.Bodies;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

/// <summary>Turns a member's body into calls of the row writer.</summary>
internal static class MemberLowering
{
    /// <summary>The construct that is reported where the lowering itself fails.</summary>
    public const string Unforeseen = "code that the generator could not follow";

    /// <summary>What in a member runs as plain C#. Empty for a member that is fully compiled, or that gives no rows.</summary>
    /// <param name="member">A field, property or method.</param>
    /// <param name="model">The semantic model of any file of its compilation; that of its own file saves binding it again.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static IReadOnlyList<Fallback> FallbacksOf(ISymbol member, SemanticModel model, CancellationToken cancellationToken)
    {
        if (Roles.On(member).Select(written => ShapeOf(member, written.Role)).FirstOrDefault(shape => shape is not null) is not { } shape)
            return [];
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default) { member };
        return [.. WithProperties(Lower(member, shape, model, cancellationToken))];

        IEnumerable<Fallback> WithProperties(Lowered lowered) => lowered.Fallbacks.Concat(
            from read in lowered.Properties
            let property = read.Property.OriginalDefinition
            where seen.Add(property)
            from inner in WithProperties(Lower(property, ShapeOfWriter(property), model, cancellationToken)).Take(1)
            select new Fallback(read.Syntax.GetLocation(), $"{inner.Construct} in '{property.Name}'"));
    }

    /// <summary>What a member is compiled into, or null where it gives no constraints or expressions.</summary>
    public static Shape? ShapeOf(ISymbol member, Role role) => (role, MemberFinder.TypeOf(member)?.Innermost()) switch
    {
        (Role.Constraint or Role.Disjunction, var (item, depth)) when item.IsExactly("Constraint") => depth == 0 ? Shape.Constraint : Shape.Constraints,
        (Role.Cost or Role.Minimize or Role.Maximize, var (item, depth)) when item.IsKindOf("Expr") => depth == 0 ? Shape.Value : Shape.Values,
        _ => null,
    };

    public static Shape ShapeOfWriter(IPropertySymbol property) => property.Type.IsExactly("Expr") ? Shape.Terms : Shape.Constraint;

    public static Lowered Lower(ISymbol member, Shape shape, SemanticModel model, CancellationToken cancellationToken)
    {
        var place = member.Locations[0];
        var type = MemberFinder.TypeOf(member)!;
        if (Body.CanBeOverridden(member))
            return Lowered.Plain(new(place, "a body that a derived class can override"));
        if (Body.ComputationOf(member) is not { } syntax)
            return Lowered.Plain(type.HoldsAlgebra() ? new(place, "a value that is stored") : null);
        if (shape is Shape.Constraints or Shape.Values && (type.Innermost().Depth > 1 || type.ElementType().IsKeyValuePair() || type is IArrayTypeSymbol { Rank: > 1 }))
            return Lowered.Plain(new(place, "a collection with keys or with several dimensions"));

        if (model.SyntaxTree != syntax.SyntaxTree)
            model = model.Compilation.GetSemanticModel(syntax.SyntaxTree);
        try
        {
            return Body.Bind(syntax, model, out var obstacle, cancellationToken) is { } body
                ? BodyCompiler.Compile(body, member, shape)
                : Lowered.Plain(obstacle);
        }
        catch (NotCompiledException cause)
        {
            return Lowered.Plain(new(place, cause.Message));
        }
        catch (InsufficientExecutionStackException)
        {
            return Lowered.Plain(new(place, "the depth of its expressions"));
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // A generator that throws generates nothing for any class, and the plain path is always right.
            return Lowered.Plain(new(place, $"{Unforeseen} ({error.GetType().Name})"));
        }
    }
}
