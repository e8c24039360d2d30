using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Audio;

/// <summary>The state that all the sounds of a game share: master settings, buses, voices and the output.</summary>
internal sealed class GameAudio : GamePlugin
{
    private const int HistoryLength = 1024;

    // The streams below this are the core's.
    private const int RandomStream = 100;

    private long _lastVoiceId, _seed;

    public SoundManager Manager { get; private set; } = null!;

    public AudioOutput Output { get; private set; } = null!;

    public VoiceAllocator Voices { get; } = new();

    public SoundBus Master { get; } = new("master");

    /// <summary>By name, with the master first.</summary>
    public OrderedDictionary<string, SoundBus> Buses { get; } = [];

    /// <summary>For variation. It is apart from the game's, so that adding a sound changes no level that is made at random.</summary>
    public RandomSource Random
    {
        get
        {
            if (field is null || _seed != Game.Seed)
                field = new(_seed = Game.Seed, RandomStream);
            return field;
        }
    }

    public Queue<PlayedSound> History { get; } = new(HistoryLength);

    public float Rate { get; set; } = 1;

    public float Detune { get; set; }

    public bool PauseOnBlur { get; set; }

    public bool IsBlurred => PauseOnBlur && !Game.HasFocus;

    public Vector2 ScreenCenter => new Vector2(Game.Width, Game.Height) / 2;

    public static GameAudio Of(Game game) => game.GetPlugin(static () => new GameAudio());

    public void Warn(string message) => Game.Warn(message);

    public long NextVoiceId() => ++_lastVoiceId;

    /// <summary>Registers a sound that has started. It may steal a one-shot's voice, or be refused one itself.</summary>
    public void Admit(Sound sound)
    {
        var loser = Voices.Add(sound);
        if (loser != sound)
        {
            if (History.Count == HistoryLength)
                History.Dequeue();
            History.Enqueue(new() { Key = sound.Key, Marker = sound.CurrentMarker?.Name, Time = Game.Time.Now });
        }

        loser?.Stop();
    }

    public void Mix(Span<float> samples)
    {
        var mixer = Output.ConnectToCaller();
        Publish();
        mixer.Read(samples);
    }

    protected override void Start()
    {
        Buses[""] = Master;
        Manager = new(this, scene: null);
        Output = new(Game);
        Schedule(GamePhase.PreUpdate, time => Manager.Advance(time.UnscaledDelta));
        Schedule(GamePhase.EndOfFrame, EndFrame);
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

    private void EndFrame(GameTime time)
    {
        Voices.StopOutranked(oneShotsOnly: true);
        if (_lastVoiceId > 0)
            Output.Connect();
        Publish();
        Output.Advance(time.UnscaledDelta);
        foreach (var (_, bus) in Buses)
            bus.Chain.Advance(time.UnscaledDelta, this);
    }

    // A whole frame's changes go over at once, so sounds that start in one frame start on one sample.
    private void Publish()
    {
        Output.BeginSnapshot();
        foreach (var (_, bus) in Buses)
            Output.Send(bus);
        Voices.SendTo(Output);
        Output.PublishSnapshot();
    }
}
