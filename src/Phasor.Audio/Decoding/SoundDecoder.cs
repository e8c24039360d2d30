namespace Phasor.Audio;

/// <summary>Decodes an <see cref="EncodedSound"/> from some frame onwards, on one thread.</summary>
/// <param name="samplesToSkip">What lies between the place where decoding can start and the place that was asked for.</param>
internal abstract class SoundDecoder(long samplesToSkip)
{
    private const float MaxAmplitude = 16;

    private long _samplesToSkip = samplesToSkip;
    private ReadOnlyMemory<float> _unread;

    /// <summary>Fills a buffer with interleaved samples.</summary>
    /// <exception cref="InvalidDataException">Whatever went wrong in the codec.</exception>
    public void Read(Span<float> samples)
    {
        while (!samples.IsEmpty)
        {
            if (_unread.IsEmpty)
                _unread = DecodeChecked();

            int skipped = (int)Math.Min(_samplesToSkip, _unread.Length);
            int count = Math.Min(samples.Length, _unread.Length - skipped);
            var decoded = _unread.Span.Slice(skipped, count);

            // One NaN would silence the whole mix for good.
            for (int i = 0; i < decoded.Length; i++)
                samples[i] = float.IsNaN(decoded[i]) ? 0 : Math.Clamp(decoded[i], -MaxAmplitude, MaxAmplitude);
            _samplesToSkip -= skipped;
            _unread = _unread[(skipped + count)..];
            samples = samples[count..];
        }
    }

    /// <summary>The next samples, which are good until the next call; or none at the end.</summary>
    protected abstract ReadOnlyMemory<float> DecodeNext();

    private ReadOnlyMemory<float> DecodeChecked()
    {
        ReadOnlyMemory<float> decoded;
        try
        {
            decoded = DecodeNext();
        }
        catch (Exception e)
        {
            throw new InvalidDataException($"It is damaged: the decoder failed with {e.GetType().Name}: {e.Message}", e);
        }

        return decoded.IsEmpty ? throw new InvalidDataException("It is damaged: it holds fewer samples than it says.") : decoded;
    }
}
