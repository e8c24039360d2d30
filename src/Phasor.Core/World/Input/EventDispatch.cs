namespace Phasor;

/// <summary>Whether a view of the input raises events, and whether a handler has stopped the one under way.</summary>
internal sealed class EventDispatch
{
    private long _serial;

    public bool IsLive { get; set; }

    public bool IsStopped { get; private set; }

    public Ticket Begin()
    {
        IsStopped = false;
        return new(this, ++_serial);
    }

    /// <summary>Lets an event be stopped, but not once another has begun, as it may have after an await.</summary>
    internal readonly record struct Ticket(EventDispatch? Owner, long Serial)
    {
        public void Stop()
        {
            if (Owner?._serial == Serial)
                Owner.IsStopped = true;
        }
    }
}
