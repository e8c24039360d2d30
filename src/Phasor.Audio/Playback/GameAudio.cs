using System.Numerics;

namespace Phasor.Audio;

/// <summary>The state that all the sounds of a game share: master settings, buses, voices and the output.</summary>
internal sealed class GameAudio : GamePlugin
{
    public const int VoiceLimit = MixSnapshot.Capacity / 2;

    private const int HistoryLength = 1024;

    // Oldest first.
    private readonly List<Sound> _voices = new(VoiceLimit + 1);
    private long _lastVoiceId;

    public SoundManager Manager { get; private set; } = null!;

    public AudioOutput Output { get; private set; } = null!;

    public SoundBus Master { get; } = new("master");

    public Dictionary<string, SoundBus> Buses { get; } = [];

    public Queue<PlayedSound> History { get; } = new(HistoryLength);

    public float Rate { get; set; } = 1;

    public float Detune { get; set; }

    public bool PauseOnBlur { get; set; }

    public bool IsBlurred => PauseOnBlur && !Game.HasFocus;

    public Vector2 ScreenCenter => new Vector2(Game.Width, Game.Height) / 2;

    public int VoiceCount => _voices.Count;

    public int MaxVoices
    {
        get;
        set
        {
            field = value;
            for (int excess = _voices.Count - value; excess > 0 && _voices.Count > value; excess--)
                Weakest().Stop();
        }
    } = 32;

    public static GameAudio Of(Game game) => game.GetPlugin(static () => new GameAudio());

    public void Warn(string message) => Game.Warn(message);

    public long NextVoiceId() => ++_lastVoiceId;

    /// <summary>Gives a sound a voice. If that is one too many, the weakest is stopped, which may be this one.</summary>
    public void Admit(Sound sound)
    {
        _voices.Add(sound);
        var loser = _voices.Count > MaxVoices ? Weakest() : null;
        if (loser != sound)
        {
            if (History.Count == HistoryLength)
                History.Dequeue();
            History.Enqueue(new() { Key = sound.Key, Marker = sound.CurrentMarker?.Name, Time = Game.Time.Now });
        }

        loser?.Stop();
    }

    public void Dismiss(Sound sound) => _voices.Remove(sound);

    public void Mix(Span<float> samples)
    {
        var mixer = Output.ConnectToCaller();
        Publish();
        mixer.Read(samples);
    }

    protected override void Start()
    {
        Manager = new(this, scene: null);
        Output = new(Game);
        Game.PreUpdate += time => Manager.Advance(time.UnscaledDelta);
        Game.PostUpdate += EndFrame;
        Game.PauseUpdate += EndFrame;
    }

    protected override void Shutdown()
    {
        try
        {
            Manager.Close();
        }
        finally
        {
            Output.Disconnect();
        }
    }

    private Sound Weakest()
    {
        var weakest = _voices[0];
        foreach (var sound in _voices)
            weakest = sound.Rank.CompareTo(weakest.Rank) < 0 ? sound : weakest;
        return weakest;
    }

    private void EndFrame(GameTime time)
    {
        if (_lastVoiceId > 0)
            Output.Connect();
        Publish();
        Output.Advance(time.UnscaledDelta);
    }

    // A whole frame's changes go over at once, so sounds that start in one frame start on one sample.
    private void Publish()
    {
        Output.BeginSnapshot();
        foreach (var sound in _voices)
            sound.SendTo(Output);
        Output.PublishSnapshot();
    }
}
