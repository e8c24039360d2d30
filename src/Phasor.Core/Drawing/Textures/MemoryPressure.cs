namespace Phasor;

/// <summary>Counts memory outside the heap for as long as this object is alive.</summary>
internal sealed class MemoryPressure
{
    private readonly long _bytes;

    public MemoryPressure(long bytes)
    {
        _bytes = bytes;
        GC.AddMemoryPressure(bytes);
    }

    ~MemoryPressure() => GC.RemoveMemoryPressure(_bytes);
}
