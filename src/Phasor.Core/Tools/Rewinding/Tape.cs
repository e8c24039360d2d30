namespace Phasor;

/// <summary>The recording of a run, in memory, and the files that follow it while it is live.</summary>
internal sealed class Tape : MemoryStream
{
    private const int FirstCapacity = 1 << 20;

    private IReadOnlyList<Stream> _copies = [];

    public Tape() : base(FirstCapacity)
    {
    }

    /// <summary>Replaces what some files hold with the tape, and from now on writes to them too.</summary>
    public void CopyTo(IReadOnlyList<Stream> copies)
    {
        _copies = copies;
        foreach (var copy in copies)
        {
            copy.SetLength(0);
            WriteTo(copy);
        }
    }

    /// <summary>Ends the copies as whole recordings, and leaves them so.</summary>
    public void EndCopies()
    {
        foreach (var copy in _copies)
            copy.WriteByte((byte)RecordKind.End);
        _copies = [];
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        base.Write(buffer, offset, count);
        for (int i = 0; i < _copies.Count; i++)
            _copies[i].Write(buffer, offset, count);
    }
}
