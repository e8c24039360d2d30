namespace Phasor.Audio;

/// <summary>Everything that should be heard at one moment of the game.</summary>
internal sealed class OrderSheet
{
    public const int Capacity = 256;

    private readonly VoiceOrder[] _orders = new VoiceOrder[Capacity];
    private int _count;

    /// <summary>The milliseconds that the game has been stepped for, paused or not.</summary>
    public double Clock { get; private set; }

    public ReadOnlySpan<VoiceOrder> Orders => _orders.AsSpan(0, _count);

    public void Begin(double clock)
    {
        Array.Clear(_orders, 0, _count);
        Clock = clock;
        _count = 0;
    }

    public void Add(in VoiceOrder order) => _orders[_count++] = order;
}

/// <summary>
/// Passes the newest sheet from the game to the mixer. There are three, so neither thread ever waits; and a sheet is a whole state,
/// not a change, so nothing piles up or is lost while a device is not reading.
/// </summary>
internal sealed class OrderExchange
{
    private const int Unread = 4;

    private readonly OrderSheet[] _sheets = [new(), new(), new()];
    private int _writing, _between = 1, _reading = 2;

    /// <summary>The game thread's sheet.</summary>
    public OrderSheet Draft => _sheets[_writing];

    public void Publish() => _writing = Interlocked.Exchange(ref _between, _writing | Unread) & ~Unread;

    /// <summary>For the mixer's thread: the newest sheet, unless it has had it.</summary>
    public OrderSheet? TakeNew() => (Volatile.Read(ref _between) & Unread) == 0
        ? null
        : _sheets[_reading = Interlocked.Exchange(ref _between, _reading) & ~Unread];
}
