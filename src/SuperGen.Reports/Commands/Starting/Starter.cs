using System.CommandLine;

namespace SuperGen.Reports;

/// <summary>What <c>init</c> writes for a new problem of one application.</summary>
public abstract class Starter
{
    /// <summary>
    /// The option that asks for this application's tables, such as <c>--components</c>. An application that stands alone needs
    /// none.
    /// </summary>
    public virtual Option? Selector => null;

    /// <summary>Its other options, which must be the same objects each time.</summary>
    public virtual IReadOnlyList<Option> Options => [];

    /// <summary>Makes the tables, for the user to fill in.</summary>
    /// <param name="options">The command line, from which to get the values of <see cref="Selector"/> and <see cref="Options"/>.</param>
    public abstract StarterTables Create(ParseResult options);
}
