using System.Text;

namespace SuperGen.Reports.Studies.Storage;

/// <summary>
/// Appends records to a file that no other run ever writes to. So runs need no locks between them, which network file
/// systems do not always honour, and a torn record is always the last of its file.
/// </summary>
internal sealed class RecordLog(Stream stream, string studyId) : IDisposable
{
    private const int MillisecondsBetweenSyncs = 1000;

    private readonly Lock writing = new();
    private long lastSync = Environment.TickCount64;
    private IOException? failure;

    /// <summary>Once this returns, the record outlives the process. Any thread may call it.</summary>
    public void Append(CaseRecord record)
    {
        var line = Encoding.UTF8.GetBytes(record.ToLine(studyId) + '\n');
        lock (writing)
        {
            // Even if space has been freed since: a record written after half of another would be lost with it.
            if (failure is not null)
            {
                throw new IOException(failure.Message, failure);
            }

            try
            {
                stream.Write(line);
            }
            catch (IOException error)
            {
                failure = error;
                throw;
            }
        }

        // A sync can take longer than a solve, so one worker does it now and then, and the others go on.
        var (last, now) = (Interlocked.Read(ref lastSync), Environment.TickCount64);
        if (now - last >= MillisecondsBetweenSyncs && Interlocked.CompareExchange(ref lastSync, now, last) == last)
        {
            Sync();
        }
    }

    /// <summary>Makes the records outlive a power cut too, and shows them to other machines.</summary>
    public void Sync() => (stream as FileStream)?.Flush(flushToDisk: true);

    public void Dispose() => stream.Dispose();
}
