using NVorbis;
using NVorbis.Contracts;
using IPacketProvider = NVorbis.Contracts.IPacketProvider;

namespace Phasor.Audio;

/// <summary>Feeds NVorbis a file's headers, and then its packets from any one on.</summary>
internal sealed class VorbisDecoder(OggPackets packets, int firstPacket, long samplesToSkip) : SoundDecoder(samplesToSkip), IPacketProvider
{
    private readonly float[] _samples = new float[2048];
    private StreamDecoder? _decoder;
    private int _packetsRead;

    public bool CanSeek => false;

    public int StreamSerial => 0;

    public IPacket? PeekNextPacket()
    {
        // The real comments are of no use here, and may hold a whole cover picture.
        if (_packetsRead == 1)
            return new Packet("\u0003vorbis\0\0\0\0\0\0\0\0\u0001"u8.ToArray());

        int index = _packetsRead < VorbisSound.HeaderPackets ? _packetsRead : firstPacket + _packetsRead - VorbisSound.HeaderPackets;
        return index < packets.Count ? new Packet(packets[index]) : null;
    }

    public IPacket? GetNextPacket()
    {
        var packet = PeekNextPacket();
        _packetsRead++;
        return packet;
    }

    public long GetGranuleCount() => packets.LastGranule;

    public long SeekTo(long granulePos, int preRoll, GetPacketGranuleCount getPacketGranuleCount) => throw new NotSupportedException();

    protected override ReadOnlyMemory<float> DecodeNext()
    {
        // It holds nothing but memory, so it needs no disposing of.
        _decoder ??= new StreamDecoder(this) { ClipSamples = false };
        return _samples.AsMemory(0, _decoder.Read(_samples, 0, _samples.Length));
    }

    private sealed class Packet(ReadOnlyMemory<byte> bytes) : DataPacket
    {
        private int _next;

        protected override int TotalBits => bytes.Length * 8;

        public override void Reset()
        {
            _next = 0;
            base.Reset();
        }

        protected override int ReadNextByte() => _next < bytes.Length ? bytes.Span[_next++] : -1;
    }
}
