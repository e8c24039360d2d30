namespace Phasor.Audio;

/// <summary>
/// A triple buffer that passes the newest snapshot from the game to the mixer, so neither thread ever waits. A snapshot is a whole state,
/// not a change, so nothing piles up or is lost while a device is not reading.
/// </summary>
internal sealed class SnapshotBuffer
{
    private const int Unread = 4;

    private readonly MixSnapshot[] _snapshots = [new(), new(), new()];
    private int _writing;
    private int _between = 1;
    private int _reading = 2;

    /// <summary>The game thread's snapshot.</summary>
    public MixSnapshot Back => _snapshots[_writing];

    public void Publish() => _writing = Interlocked.Exchange(ref _between, _writing | Unread) & ~Unread;

    /// <summary>For the mixer's thread: the newest snapshot, unless it has had it.</summary>
    public MixSnapshot? TakeLatest()
    {
        if ((Volatile.Read(ref _between) & Unread) == 0)
            return null;

        _reading = Interlocked.Exchange(ref _between, _reading) & ~Unread;
        return _snapshots[_reading];
    }
}
