namespace Phasor.Audio;

/// <summary>An Ogg file of several streams end to end, as joining files or recording a broadcast gives.</summary>
internal sealed class ChainedOggSound : EncodedSound
{
    private readonly List<EncodedSound> _links;

    private ChainedOggSound(List<EncodedSound> links, string? damage)
    {
        _links = links;
        SampleRate = links[0].SampleRate;
        Channels = links[0].Channels;
        Frames = links.Sum(link => link.Frames);
        Damage = damage;
    }

    public override bool IsDecodedAtLoad => _links.Exists(link => link.IsDecodedAtLoad);

    /// <summary>Reads an Ogg file, whether it is chained or not.</summary>
    public static EncodedSound Read(byte[] file, int firstPage)
    {
        // Each link keeps its packets in its own stretch of this.
        byte[] packetBuffer = new byte[file.Length];
        var packets = new OggPackets(file, firstPage, packetBuffer);
        var first = ReadLink(packets);
        if (packets.NextLink is null)
            return first;

        List<EncodedSound> links = [first];
        string? damage = null;
        while (damage is null && packets.NextLink is { } start)
        {
            try
            {
                packets = new(file, start, packetBuffer);
                var link = ReadLink(packets);
                if (link.SampleRate != first.SampleRate || link.Channels != first.Channels)
                    throw new InvalidDataException($"The Ogg file changes its sample rate or channels at byte {start}. Encode it as one.");

                links.Add(link);
                damage = link.Damage;
            }
            catch (InvalidDataException e)
            {
                damage = e.Message;
            }
        }

        links.RemoveAll(link => link.Frames <= 0);
        return links.Count > 0 ? new ChainedOggSound(links, damage) : first;
    }

    public override SoundDecoder OpenAt(long frame) => new Decoder(this, frame);

    private static EncodedSound ReadLink(OggPackets packets)
    {
        var header = packets.Count > 0 ? packets[0].Span : throw new InvalidDataException(packets.Damage ?? "The Ogg file is empty.");
        if (header.StartsWith("\u0001vorbis"u8))
            return Decoders.HasOgg ? new VorbisSound(packets) : throw new InvalidDataException(Decoders.Omitted("ogg"));
        if (header.StartsWith("OpusHead"u8))
            return Decoders.HasOpus ? new OpusSound(packets) : throw new InvalidDataException(Decoders.Omitted("opus"));

        string codec = header.IndexOf("FLAC"u8) == 1 ? "FLAC"
            : header.IndexOf("theora"u8) == 1 ? "Theora video"
            : header.StartsWith("Speex"u8) ? "Speex"
            : "something unknown";
        throw new InvalidDataException($"The Ogg file holds {codec}. Encode it as Ogg Vorbis, Opus or plain FLAC.");
    }

    private sealed class Decoder(ChainedOggSound sound, long firstFrame) : SoundDecoder(0)
    {
        private readonly float[] _samples = new float[2048];
        private SoundDecoder? _decoder;
        private int _link;
        private long _frameInLink = firstFrame;

        protected override ReadOnlyMemory<float> DecodeNext()
        {
            var links = sound._links;
            while (_link < links.Count && _frameInLink >= links[_link].Frames)
            {
                _frameInLink -= links[_link].Frames;
                _link++;
                _decoder = null;
            }

            if (_link == links.Count)
                return default;

            int frames = (int)Math.Min(_samples.Length / sound.Channels, links[_link].Frames - _frameInLink);
            var samples = _samples.AsMemory(0, frames * sound.Channels);
            _decoder ??= links[_link].OpenAt(_frameInLink);
            _decoder.Read(samples.Span);
            _frameInLink += frames;
            return samples;
        }
    }
}
