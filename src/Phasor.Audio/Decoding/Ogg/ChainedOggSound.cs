namespace Phasor.Audio;

/// <summary>An Ogg file of several Vorbis streams end to end, as joining files or recording a broadcast gives.</summary>
internal sealed class ChainedVorbisSound : EncodedSound
{
    private readonly List<VorbisSound> _links;

    private ChainedVorbisSound(List<VorbisSound> links, string? damage)
    {
        _links = links;
        SampleRate = links[0].SampleRate;
        Channels = links[0].Channels;
        Frames = links.Sum(link => link.Frames);
        Damage = damage;
    }

    /// <summary>Reads an Ogg Vorbis file, whether it is chained or not.</summary>
    public static EncodedSound Read(byte[] file)
    {
        // Each link keeps its packets in its own stretch of this.
        byte[] packetBuffer = new byte[file.Length];
        var first = new VorbisSound(new(file, 0, packetBuffer));
        if (first.NextLink is null)
            return first;

        List<VorbisSound> links = [first];
        string? damage = null;
        while (damage is null && links[^1].NextLink is { } start)
        {
            try
            {
                var link = new VorbisSound(new(file, start, packetBuffer));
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
        return links.Count > 0 ? new ChainedVorbisSound(links, damage) : first;
    }

    public override SoundDecoder OpenAt(long frame) => new Decoder(this, frame);

    private sealed class Decoder(ChainedVorbisSound sound, long firstFrame) : SoundDecoder(0)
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
