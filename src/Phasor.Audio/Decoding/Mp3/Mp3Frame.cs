using System.Buffers.Binary;

namespace Phasor.Audio;

/// <summary>A view of one frame of an MP3 file at a time.</summary>
internal sealed class Mp3Frame(byte[] file)
{
    /// <summary>The longest frame: of 640 kbit/s at 8 kHz.</summary>
    public const int MostBytes = 5761;

    private const int HeaderBytes = 4, JointStereo = 1, Mono = 3;

    private int _header;

    /// <summary>Where it is in the file.</summary>
    public int Start { get; private set; }

    /// <summary>The length of the frames of a file at a free bit rate, which their headers do not give.</summary>
    public int FreeLength { get; set; }

    public bool IsVersion1 => Field(19, 2) == 3;

    public int SampleRate => Version1Rates[Field(10, 2)] / (IsVersion1 ? 1 : Field(19, 2) == 2 ? 2 : 4);

    public int Channels => Field(6, 2) == Mono ? 1 : 2;

    public bool HasMidSideStereo => Field(6, 2) == JointStereo && Field(5, 1) == 1;

    public bool HasIntensityStereo => Field(6, 2) == JointStereo && Field(4, 1) == 1;

    public int SampleCount => IsVersion1 ? 1152 : 576;

    public int Length => Field(9, 1) + (Kilobits == 0 ? FreeLength : SampleCount * 125 * Kilobits / SampleRate);

    public ReadOnlySpan<byte> SideInfo => file.AsSpan(Start + HeaderBytes + ChecksumBytes, SideInfoBytes);

    public ReadOnlySpan<byte> MainData => AfterSideInfo[ChecksumBytes..];

    /// <summary>Where an encoder puts its own header, which takes no notice of a checksum.</summary>
    public ReadOnlySpan<byte> AfterSideInfo => file.AsSpan(Start, Length)[(HeaderBytes + SideInfoBytes)..];

    private static ReadOnlySpan<short> Version1Kilobits => [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];

    private static ReadOnlySpan<short> Version2Kilobits => [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

    private static ReadOnlySpan<int> Version1Rates => [44100, 48000, 32000];

    private int Kilobits => (IsVersion1 ? Version1Kilobits : Version2Kilobits)[Field(12, 4)];

    private int ChecksumBytes => Field(16, 1) == 0 ? 2 : 0;

    private int SideInfoBytes => IsVersion1 ? Channels == 1 ? 17 : 32 : Channels == 1 ? 9 : 17;

    /// <summary>Returns whether a Layer III frame starts there.</summary>
    public bool MoveTo(int offset) => MoveToHeader(offset) && Length >= HeaderBytes + ChecksumBytes + SideInfoBytes;

    /// <summary>Whether three frames follow each other from a place. Tags and pictures have what looks like one by chance.</summary>
    public bool StartsRun(int offset)
    {
        int found = 0;
        for (; found < 3 && MoveTo(offset); found++)
            offset += Length;
        return found == 3;
    }

    /// <summary>If the frame at a place has a free bit rate, finds its length from where the next ones are.</summary>
    public void MeasureFreeRate(int offset)
    {
        if (!MoveToHeader(offset) || Kilobits != 0)
            return;

        for (int length = HeaderBytes; length < MostBytes; length++)
        {
            FreeLength = length;
            if (StartsRun(offset))
                return;
        }

        FreeLength = 0;
    }

    private bool MoveToHeader(int offset)
    {
        if (offset > file.Length - HeaderBytes)
            return false;

        Start = offset;
        _header = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(offset));
        return Field(21, 11) == 0x7FF && Field(19, 2) != 1 && Field(17, 2) == 1 && Field(12, 4) < 15 && Field(10, 2) < 3;
    }

    private int Field(int lowestBit, int bits) => _header >> lowestBit & (1 << bits) - 1;
}
