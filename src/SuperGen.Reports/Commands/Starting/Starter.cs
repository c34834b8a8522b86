using System.CommandLine;

namespace SuperGen.Reports;

/// <summary>What <c>init</c> writes for a new problem of one application.</summary>
public abstract class Starter
{
    /// <summary>The option that asks for this application's tables, such as <c>--components</c>. An application that stands alone needs none.</summary>
    public virtual Option? Selector => null;

    /// <summary>Makes the tables, for the user to fill in.</summary>
    /// <param name="options">The command line, from which to get the value of <see cref="Selector"/>.</param>
    public abstract StarterTables Create(ParseResult options);
}
