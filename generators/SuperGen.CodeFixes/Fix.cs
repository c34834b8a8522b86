using Microsoft.CodeAnalysis.Text;

namespace SuperGen.CodeFixes;

/// <summary>One way to mend a finding. Fix All applies, to each finding, the fix that has the same key.</summary>
internal sealed record Fix(string Title, string Key, params IEnumerable<TextChange> Changes);
