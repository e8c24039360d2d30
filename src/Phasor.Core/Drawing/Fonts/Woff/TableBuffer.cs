namespace Phasor;

/// <summary>Part of a font that is being written, with its numbers big-endian.</summary>
internal sealed class TableBuffer
{
    private byte[] _bytes = new byte[256];

    public int Count { get; private set; }

    public ArraySegment<byte> Bytes => new(_bytes, 0, Count);

    public void Clear() => Count = 0;

    public void Add8(int value) => Add([(byte)value]);

    public void Add16(int value) => Add([(byte)(value >> 8), (byte)value]);

    public void Add(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > _bytes.Length - Count)
            Array.Resize(ref _bytes, (int)Math.Min(Array.MaxLength, (Count + (long)bytes.Length) * 3 / 2));
        bytes.CopyTo(_bytes.AsSpan(Count));
        Count += bytes.Length;
    }
}
