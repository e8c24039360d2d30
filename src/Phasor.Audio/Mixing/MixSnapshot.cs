namespace Phasor.Audio;

/// <summary>The state of every voice at one moment of the game.</summary>
internal sealed class MixSnapshot
{
    public const int Capacity = 256;

    private readonly VoiceState[] _voices = new VoiceState[Capacity];
    private int _count;

    /// <summary>The milliseconds that the game has been stepped for, paused or not.</summary>
    public double Clock { get; private set; }

    public ReadOnlySpan<VoiceState> Voices => _voices.AsSpan(0, _count);

    /// <summary>The master comes first.</summary>
    public List<BusState> Buses { get; } = new(8);

    public void Begin(double clock)
    {
        Buses.Clear();
        Array.Clear(_voices, 0, _count);
        Clock = clock;
        _count = 0;
    }

    public void Add(in VoiceState voice) => _voices[_count++] = voice;
}
