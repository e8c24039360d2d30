using System.IO.Compression;

namespace Phasor;

/// <summary>A file in a zip. It tells its length before it inflates anything, so that one past the limits costs nothing.</summary>
/// <param name="entry">The file.</param>
/// <param name="archiveLock">All the entries of a zip read from one stream.</param>
internal sealed class ZipEntryStream(ZipArchiveEntry entry, Lock archiveLock) : Stream
{
    // Deflate cannot pack tighter than this, so a zip that says otherwise is lying about a length.
    private const int BestRatio = 1032;

    private byte[]? _contents;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => entry.Length;

    public override long Position { get; set => field = Guard.InRange(value, 0, long.MaxValue); }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        _contents ??= Inflate();
        var left = _contents.AsSpan((int)Math.Min(Position, _contents.Length));
        int count = Math.Min(left.Length, buffer.Length);
        left[..count].CopyTo(buffer);
        Position += count;
        return count;
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + origin switch { SeekOrigin.Current => Position, SeekOrigin.End => Length, _ => 0 };

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private byte[] Inflate()
    {
        if (entry.IsEncrypted)
            throw new InvalidDataException("Its zip has a password.");
        if (Length < 0 || Length > Array.MaxLength || Length / BestRatio > entry.CompressedLength)
            throw Damaged();

        byte[] contents = GC.AllocateUninitializedArray<byte>((int)Length);
        lock (archiveLock)
        {
            using var inflating = entry.Open();
            if (inflating.ReadAtLeast(contents, contents.Length, throwOnEndOfStream: false) < contents.Length)
                throw Damaged();
        }

        return Crc32.Of(contents) == entry.Crc32 ? contents : throw Damaged();
    }

    private static InvalidDataException Damaged() => new("It is damaged in its zip.");
}
