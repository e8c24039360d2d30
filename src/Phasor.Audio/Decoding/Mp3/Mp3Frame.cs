using System.Buffers.Binary;
using NLayer;

namespace Phasor.Audio;

/// <summary>A view of one frame of an MP3 file at a time, in the form that NLayer decodes.</summary>
internal sealed class Mp3Frame(byte[] file) : IMpegFrame
{
    public const int HeaderBytes = 4;

    private int _at;
    private int _header;
    private long _nextBit;

    public MpegVersion Version => Field(19, 2) switch
    {
        3 => MpegVersion.Version1,
        2 => MpegVersion.Version2,
        0 => MpegVersion.Version25,
        _ => MpegVersion.Unknown,
    };

    public MpegLayer Layer => MpegLayer.LayerIII;

    public bool HasCrc => Field(16, 1) == 0;

    public int BitRateIndex => Field(12, 4);

    public int BitRate => 1000 * (IsVersion1 ? Version1Kilobits : Version2Kilobits)[BitRateIndex];

    public int SampleRateIndex => Field(10, 2);

    public int SampleRate => Version1Rates[SampleRateIndex] / (IsVersion1 ? 1 : Version == MpegVersion.Version2 ? 2 : 4);

    public MpegChannelMode ChannelMode => (MpegChannelMode)Field(6, 2);

    public int ChannelModeExtension => Field(4, 2);

    public int Channels => ChannelMode == MpegChannelMode.Mono ? 1 : 2;

    public bool IsCopyrighted => Field(3, 1) == 1;

    public bool IsCorrupted => false;

    public int SampleCount => IsVersion1 ? 1152 : 576;

    public int FrameLength => SampleCount / 8 * BitRate / SampleRate + Field(9, 1);

    public int SideInfoBytes => IsVersion1 ? Channels == 1 ? 17 : 32 : Channels == 1 ? 9 : 17;

    private static ReadOnlySpan<short> Version1Kilobits => [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];

    private static ReadOnlySpan<short> Version2Kilobits => [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

    private static ReadOnlySpan<int> Version1Rates => [44100, 48000, 32000];

    private bool IsVersion1 => Version == MpegVersion.Version1;

    /// <summary>Returns whether the header of a Layer III frame is there.</summary>
    public bool MoveTo(int offset)
    {
        if (offset > file.Length - HeaderBytes)
            return false;

        _at = offset;
        _header = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(offset));
        Reset();
        return Field(21, 11) == 0x7FF && Version != MpegVersion.Unknown && Field(17, 2) == 1 && BitRateIndex is > 0 and < 15
            && SampleRateIndex < 3;
    }

    public void Reset() => _nextBit = 8L * (_at + HeaderBytes + (HasCrc ? 2 : 0));

    public int ReadBits(int bitCount)
    {
        if (_nextBit + bitCount > 8L * (_at + FrameLength))
            return -1;

        int value = 0;
        for (int left = bitCount, taken; left > 0; left -= taken, _nextBit += taken)
        {
            int unread = 8 - (int)(_nextBit & 7);
            taken = Math.Min(left, unread);
            value = value << taken | file[_nextBit >> 3] >> (unread - taken) & (1 << taken) - 1;
        }

        return value;
    }

    private int Field(int lowestBit, int bits) => _header >> lowestBit & (1 << bits) - 1;
}
