using System.Diagnostics.CodeAnalysis;

namespace Phasor.Hosting;

/// <summary>A recording of a run that is kept in memory, in case the run ends in an error.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The game disposes of the stream that it records into.")]
public sealed class CrashRecording
{
    private readonly Tape _tape;

    internal CrashRecording(Game game, IEnumerable<string> arguments)
    {
        _tape = new(game.Config.CrashRecordingBytes);
        game.StartRecording(_tape, arguments);
    }

    /// <summary>Whether the recording has the whole run. Once it has reached its size, it stops.</summary>
    public bool IsWhole => !_tape.IsFull;

    /// <summary>The recording so far, as <c>--replay</c> takes it.</summary>
    public byte[] ToBytes() => _tape.ToArray();

    // The system gives memory only for the pages that are written to, and a buffer that never grows makes no garbage.
    private sealed class Tape : MemoryStream
    {
        public Tape(int size) : base(GC.AllocateUninitializedArray<byte>(size)) => SetLength(0);

        public bool IsFull { get; private set; }

        public override void Write(byte[] buffer, int offset, int count)
        {
            IsFull |= Position + count > Capacity;
            if (!IsFull)
                base.Write(buffer, offset, count);
        }
    }
}
