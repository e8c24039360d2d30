using NVorbis;
using NVorbis.Contracts;
using IPacketProvider = NVorbis.Contracts.IPacketProvider;

namespace Phasor.Audio;

/// <summary>Feeds NVorbis a file's headers, and then its packets from any one on.</summary>
internal sealed class VorbisDecoder(OggPackets packets, int firstPacket, long samplesToSkip) : SoundDecoder(samplesToSkip), IPacketProvider
{
    private readonly float[] _samples = new float[2048];
    private StreamDecoder? _decoder;
    private Packet _packet = new();
    private int _packetsRead;

    public bool CanSeek => false;

    public int StreamSerial => 0;

    public IPacket? PeekNextPacket()
    {
        // The real comments are of no use here, and may hold a whole cover picture.
        if (_packetsRead == 1)
            return Hand("\u0003vorbis\0\0\0\0\0\0\0\0\u0001"u8.ToArray());

        int index = _packetsRead < VorbisSound.HeaderPackets ? _packetsRead : firstPacket + _packetsRead - VorbisSound.HeaderPackets;
        return index < packets.Count ? Hand(packets[index]) : null;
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

    // NVorbis is done with a packet before it asks for the next, so one object serves. Only its mark of being cut short cannot be cleared.
    private Packet Hand(ReadOnlyMemory<byte> bytes)
    {
        if (_packet.IsShort)
            _packet = new();
        _packet.Bytes = bytes;
        _packet.Reset();
        return _packet;
    }

    private sealed class Packet : DataPacket
    {
        private int _next;

        public ReadOnlyMemory<byte> Bytes { get; set; }

        protected override int TotalBits => Bytes.Length * 8;

        public override void Reset()
        {
            _next = 0;
            base.Reset();
        }

        protected override int ReadNextByte() => _next < Bytes.Length ? Bytes.Span[_next++] : -1;
    }
}
