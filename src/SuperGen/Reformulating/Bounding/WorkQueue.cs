using System.Runtime.CompilerServices;
using SuperGen.Collecting;

namespace SuperGen.Reformulating;

/// <summary>A first-in, first-out queue of the numbers below a limit, in which each stands at most once.</summary>
internal sealed class WorkQueue(int limit, Scratch scratch)
{
    private readonly int[] ring = scratch.Unset<int>(limit + 1);
    private readonly bool[] waiting = scratch.Zeros<bool>(limit);
    private int head;
    private int tail;

    public bool IsEmpty => head == tail;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item)
    {
        if (waiting[item])
            return;
        waiting[item] = true;
        ring[tail] = item;
        tail = tail == limit ? 0 : tail + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(out int item)
    {
        if (head == tail)
        {
            item = -1;
            return false;
        }

        item = ring[head];
        head = head == limit ? 0 : head + 1;
        waiting[item] = false;
        return true;
    }
}
