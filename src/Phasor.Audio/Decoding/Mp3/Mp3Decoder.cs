namespace Phasor.Audio;

/// <summary>Decodes MPEG-1, 2 and 2.5 Layer III, a frame at a time and with no garbage.</summary>
internal sealed class Mp3Decoder : SoundDecoder
{
    /// <summary>How far back into earlier frames' spare bytes a frame's data may begin.</summary>
    public const int ReservoirBytes = 511;

    private readonly Mp3Frame _frame;
    private readonly List<int> _offsets;
    private readonly Mp3Granule[] _granules;
    private readonly Mp3Synthesis[] _channels;
    private readonly float[] _samples;
    private readonly byte[] _reservoir = new byte[ReservoirBytes + Mp3Frame.MostBytes];
    private readonly int[] _sharedFactors = new int[2];
    private int _reservoirLength;
    private int _next;

    public Mp3Decoder(Mp3Frame frame, List<int> offsets, int first, long samplesToSkip) : base(samplesToSkip)
    {
        _frame = frame;
        _offsets = offsets;
        _next = first;
        frame.MoveTo(offsets[0]);
        _samples = new float[frame.SampleCount * frame.Channels];
        _granules = [.. Enumerable.Range(0, _samples.Length / Mp3Granule.Lines).Select(_ => new Mp3Granule(frame))];
        _channels = [.. Enumerable.Range(0, frame.Channels).Select(_ => new Mp3Synthesis())];
    }

    protected override ReadOnlyMemory<float> DecodeNext()
    {
        if (_next == _offsets.Count)
            return default;

        _frame.MoveTo(_offsets[_next++]);
        int back = ReadSideInfo();
        int kept = Math.Min(_reservoirLength, ReservoirBytes);
        _reservoir.AsSpan(_reservoirLength - kept, kept).CopyTo(_reservoir);
        _frame.MainData.CopyTo(_reservoir.AsSpan(kept));
        _reservoirLength = kept + _frame.MainData.Length;

        var bits = new BitReader(_reservoir.AsSpan(0, _reservoirLength)) { Position = 8 * (kept - back) };
        for (int first = 0; first < _granules.Length; first += _channels.Length)
            Decode(ref bits, first);
        return bits.IsPastEnd ? throw new InvalidDataException($"The frame at byte {_frame.Start} has less data than it says.") : _samples;
    }

    /// <returns>How many bytes before this frame's own its data begins.</returns>
    private int ReadSideInfo()
    {
        var bits = new BitReader(_frame.SideInfo);
        int back = bits.Read(_frame.IsVersion1 ? 9 : 8);

        // Private bits.
        bits.Position += _frame.IsVersion1 ? 7 - 2 * _channels.Length : _channels.Length;
        for (int channel = 0; channel < _channels.Length && _frame.IsVersion1; channel++)
            _sharedFactors[channel] = bits.Read(4);
        foreach (var granule in _granules)
            granule.ReadSideInfo(ref bits);
        return back;
    }

    private void Decode(ref BitReader bits, int first)
    {
        // A granule whose data lies before the start of the file, or of a seek, is silent.
        bool isMissing = bits.Position < 0;
        for (int channel = 0; channel < _channels.Length; channel++)
        {
            var granule = _granules[first + channel];
            if (isMissing)
            {
                bits.Position += granule.Bits;
                Array.Clear(granule.Spectrum);
            }
            else
            {
                int shared = first > 0 ? _sharedFactors[channel] : 0;
                granule.Read(ref bits, _granules[channel], shared, holdsPositions: channel == 1 && _frame.HasIntensityStereo);
            }
        }

        if (_frame.HasIntensityStereo || _frame.HasMidSideStereo)
            Mp3Stereo.Separate(_frame, _granules[first], _granules[first + 1]);
        for (int channel = 0; channel < _channels.Length; channel++)
            _channels[channel].Run(_granules[first + channel], _samples.AsSpan(first * Mp3Granule.Lines + channel), _channels.Length);
    }
}
