using System.Buffers.Binary;
using System.Numerics;

namespace Phasor.Audio;

/// <summary>
/// One Vorbis stream. NVorbis does not seek exactly, so this works out where each packet falls, and a seek hands a new
/// decoder the packets from there on.
/// </summary>
internal sealed class VorbisSound : EncodedSound
{
    public const int HeaderPackets = 3;

    private const int IdentificationBytes = 30;

    private readonly OggPackets _packets;

    // A decoder whose first packet is one of these gives nothing for it, and then goes on from the frame beside it.
    private readonly List<int> _startPackets = [];
    private readonly List<long> _startFrames = [];

    // How many more frames the first page has than it says: a cut has taken them off. Below 0, the file starts late in a longer stream.
    private long _lead;

    public VorbisSound(OggPackets packets)
    {
        _packets = packets;
        if (_packets.Count < HeaderPackets || _packets[0].Length < IdentificationBytes)
            throw new InvalidDataException(_packets.Damage ?? "The Ogg file is damaged: its Vorbis headers are incomplete.");

        var identification = _packets[0].Span;
        Channels = identification[11];
        SampleRate = BinaryPrimitives.ReadInt32LittleEndian(identification[12..]);
        CheckFormat();
        long frames = IndexPackets(shortBlock: 1 << (identification[28] & 15), longBlock: 1 << (identification[28] >> 4));
        Frames = Math.Min(frames, _packets.LastGranule + _lead) - Math.Max(0, _lead);
        Damage = _packets.Damage;
        Loop = LoopPoints.FromComments(_packets[1].Span[Math.Min(7, _packets[1].Length)..]);
    }

    public override SoundDecoder OpenAt(long frame)
    {
        frame += Math.Max(0, _lead);
        int found = _startFrames.BinarySearch(frame);
        int start = found >= 0 ? found : ~found - 1;
        return new VorbisDecoder(_packets, _startPackets[start], (frame - _startFrames[start]) * Channels);
    }

    /// <summary>Whether each mode uses long blocks. They end the setup header, so reading backwards spares parsing all of it.</summary>
    private static bool[] ReadModes(ReadOnlySpan<byte> setup)
    {
        const int ModeBits = 41;
        const int CountBits = 6;
        const int MaxModes = 64;
        setup = setup.TrimEnd((byte)0);
        int framingBit = setup.IsEmpty ? 0 : (setup.Length - 1) * 8 + BitOperations.Log2(setup[^1]);
        int count = 0;
        for (int tried = 1; tried <= MaxModes; tried++)
        {
            int at = framingBit - tried * ModeBits;

            // A mode is a flag, 32 bits that are always zero, and the number of a mapping.
            if (at < CountBits || Bits(setup, at + 1, 32) != 0)
                break;
            if (Bits(setup, at - CountBits, CountBits) == tried - 1)
                count = tried;
        }

        bool[] modes = count > 0 ? new bool[count] : throw new InvalidDataException("The Ogg file is damaged: its header lists no modes.");
        for (int i = 0; i < count; i++)
            modes[i] = Bits(setup, framingBit - (count - i) * ModeBits, 1) == 1;
        return modes;
    }

    private static int Bits(ReadOnlySpan<byte> bytes, int first, int count)
    {
        int value = 0;
        for (int i = 0; i < count && (first + i) / 8 < bytes.Length; i++)
            value |= (bytes[(first + i) / 8] >> (first + i) % 8 & 1) << i;
        return value;
    }

    private long IndexPackets(int shortBlock, int longBlock)
    {
        bool[] modeIsLong = ReadModes(_packets[2].Span);
        int modeBits = 32 - BitOperations.LeadingZeroCount((uint)modeIsLong.Length - 1);
        int previousBlock = 0;
        long frame = 0;
        for (int index = HeaderPackets; index < _packets.Count; index++)
        {
            var packet = _packets[index].Span;
            int mode = Bits(packet, 1, modeBits);
            if (packet.IsEmpty || Bits(packet, 0, 1) != 0 || mode >= modeIsLong.Length)
                continue;

            int block = modeIsLong[mode] ? longBlock : shortBlock;

            // Vorbis counts to the middle of a block. NVorbis goes on to where the next overlaps it, which is later if that is short.
            int pastMiddle = modeIsLong[mode] && Bits(packet, modeBits + 2, 1) == 0 ? (longBlock - shortBlock) / 4 : 0;
            frame = previousBlock == 0 ? -pastMiddle : frame + (previousBlock + block) / 4;
            previousBlock = block;
            _startPackets.Add(index);
            _startFrames.Add(frame + pastMiddle);
            if (_packets.FirstAudioPage is { } firstPage && firstPage.Packet == index)
                _lead = frame - firstPage.Granule;
        }

        return frame;
    }
}
