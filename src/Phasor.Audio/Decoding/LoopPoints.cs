using System.Buffers.Text;
using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Phasor.Audio;

/// <summary>The frames that a sound repeats after its intro: the first, and the one after the last.</summary>
internal readonly record struct LoopPoints(long Start, long End)
{
    /// <summary>Reads <c>LOOPSTART</c> with <c>LOOPLENGTH</c> or <c>LOOPEND</c> from the comments of Vorbis, Opus or FLAC.</summary>
    public static LoopPoints? FromComments(ReadOnlySpan<byte> comments)
    {
        Dictionary<string, long> numbers = [];

        // The encoder's name comes first, and then the number of comments.
        TakeText(ref comments);
        comments = comments[Math.Min(4, comments.Length)..];
        while (!comments.IsEmpty)
        {
            var comment = TakeText(ref comments);
            int split = comment.IndexOf((byte)'=');
            var value = comment[(split + 1)..].Trim((byte)' ');
            if (split is > 0 and < 12 && Utf8Parser.TryParse(value, out uint number, out int used) && used == value.Length)
                numbers[Encoding.ASCII.GetString(comment[..split]).Replace("_", "", StringComparison.Ordinal).ToUpperInvariant()] = number;
        }

        long start = numbers.GetValueOrDefault("LOOPSTART");
        long end = numbers.GetValueOrDefault("LOOPLENGTH") > 0 ? start + numbers["LOOPLENGTH"] : numbers.GetValueOrDefault("LOOPEND");
        return start > 0 || end > 0 ? new(start, end > 0 ? end : long.MaxValue) : null;
    }

    /// <summary>Reads the first loop of a WAV's <c>smpl</c> chunk, which names its last frame.</summary>
    public static LoopPoints? FromSampler(ReadOnlySpan<byte> chunk) => chunk.Length >= 52 && ReadUInt32LittleEndian(chunk[28..]) > 0
        ? new(ReadUInt32LittleEndian(chunk[44..]), ReadUInt32LittleEndian(chunk[48..]) + 1L)
        : null;

    /// <summary>What is left of it in a sound of some length. If that is nothing, all of the sound loops.</summary>
    public LoopPoints Within(long frames) => Start < Math.Min(End, frames) ? new(Start, Math.Min(End, frames)) : new(0, frames);

    private static ReadOnlySpan<byte> TakeText(scoped ref ReadOnlySpan<byte> rest)
    {
        int length = rest.Length < 4 ? 0 : (int)Math.Min(ReadUInt32LittleEndian(rest), rest.Length - 4);
        var text = rest.Slice(Math.Min(4, rest.Length), length);
        rest = rest[Math.Min(4 + length, rest.Length)..];
        return text;
    }
}
