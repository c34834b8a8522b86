namespace SuperGen.Reports;

/// <summary>How far a study has come.</summary>
/// <param name="Done">The cases that are finished.</param>
/// <param name="Total">All the cases.</param>
/// <param name="Elapsed">The time since the study started.</param>
/// <param name="TimeLeft">An estimate from the pace so far, or null until a case has finished.</param>
public readonly record struct StudyProgress(int Done, int Total, TimeSpan Elapsed, TimeSpan? TimeLeft);
