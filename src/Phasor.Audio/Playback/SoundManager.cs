using System.Numerics;

namespace Phasor.Audio;

/// <summary>
/// Plays sounds for a scene, or for the game. Each has its own sounds and listener. The volume, rate, buses and voices are the
/// whole game's, through whichever they are reached.
/// </summary>
public sealed class SoundManager
{
    private readonly Scene? _scene;
    private readonly List<Sound> _sounds = [];
    private bool _hasDestroyedSounds;
    private bool _isClosed;

    internal SoundManager(GameAudio audio, Scene? scene)
    {
        Audio = audio;
        _scene = scene;
    }

    /// <summary>The sample rate of <see cref="Mix"/>, in hertz.</summary>
    public static int SampleRate => Mixer.Rate;

    /// <summary>The master volume, which multiplies that of every sound in the game. Defaults to 1.</summary>
    public float Volume { get => Audio.Master.Volume; set => Audio.Master.Volume = value; }

    /// <summary>Whether every sound in the game is muted. They keep playing, silently.</summary>
    public bool Mute { get => Audio.Master.Mute; set => Audio.Master.Mute = value; }

    /// <summary>Multiplies the rate of every sound in the game. Defaults to 1.</summary>
    public float Rate { get => Audio.Rate; set => Audio.Rate = Guard.Positive(value); }

    /// <summary>The cents that are added to the detune of every sound in the game. Defaults to 0.</summary>
    public float Detune { get => Audio.Detune; set => Audio.Detune = Guard.Finite(value); }

    /// <summary>Whether every sound is suspended while the window lacks the focus. Defaults to false, as the game goes on too.</summary>
    public bool PauseOnBlur { get => Audio.PauseOnBlur; set => Audio.PauseOnBlur = value; }

    /// <summary>
    /// How many sounds can be heard at once in the game, from 1 to 128. Beyond that, the lowest <see cref="Sound.Priority"/> gives
    /// way: a one-shot is stopped, and a loop or stream runs on silently until there is a voice. A sound that is inaudible takes none.
    /// Lowering it stops the audible sounds that no longer fit. Defaults to 32.
    /// </summary>
    public int MaxVoices
    {
        get => Audio.Voices.MaxVoices;
        set => Audio.Voices.MaxVoices = Guard.InRange(value, 1, VoiceAllocator.VoiceLimit);
    }

    /// <summary>How many voices are in use in the game. A sound that is paused, silent or out of earshot uses none.</summary>
    public int VoiceCount => Audio.Voices.VoiceCount;

    /// <summary>The bus "music", which streams play through unless they are given another.</summary>
    public SoundBus Music => GetBus("music");

    /// <summary>The bus "effects", which other sounds play through unless they are given another.</summary>
    public SoundBus Effects => GetBus("effects");

    /// <summary>The object that this manager's positional sounds are heard from, for as long as it lives. Defaults to none.</summary>
    public GameObject? Listener { get; set; }

    /// <summary>
    /// Where positional sounds are heard from, in world pixels. Until this or <see cref="Listener"/> is set, it is the middle of a scene's
    /// main camera, or for the game of the screen.
    /// </summary>
    public Vector2 ListenerPosition
    {
        get => Listener is { IsDestroyed: false } listener ? listener.WorldPosition
            : FixedListener ?? _scene?.Cameras.Main.MidPoint ?? Audio.ScreenCenter;
        set
        {
            FixedListener = Guard.Finite(value);
            Listener = null;
        }
    }

    internal GameAudio Audio { get; }

    /// <summary>Counts the calls of <see cref="Advance"/>, so that a sound which a handler starts is not given time from before.</summary>
    internal long Pass { get; private set; }

    internal bool IsSceneSuspended { get; set; }

    internal bool IsSuspended => IsSceneSuspended || Audio.Game.IsPaused || Audio.IsBlurred;

    private Vector2? FixedListener { get; set; }

    /// <summary>The game's bus of a name, which is made when it is first asked for.</summary>
    public SoundBus GetBus(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        if (!Audio.Buses.TryGetValue(name, out var bus))
        {
            bus = new(name);
            Audio.Buses[name] = bus;
        }

        return bus;
    }

    /// <summary>Makes a sound to keep and play many times. It has the markers of an audio sprite.</summary>
    /// <exception cref="AssetException">No clip has the key.</exception>
    public Sound Add(string key, SoundConfig? config = null) => Keep(Make(key, config, isOneShot: false));

    /// <summary>Plays a clip once, over any others. The sound is destroyed when it ends.</summary>
    /// <exception cref="AssetException">No clip has the key.</exception>
    public Sound Play(string key, SoundConfig? config = null) => Keep(Make(key, config, isOneShot: true)).Play();

    /// <summary>Plays one part of an audio sprite once. The sound is destroyed when it ends.</summary>
    public Sound PlayAudioSprite(string key, string marker, SoundConfig? config = null)
    {
        var sound = Make(key, null, isOneShot: true);
        var part = sound.FindMarker(marker);
        return Keep(sound).Start(part, config);
    }

    /// <summary>This manager's oldest sound with a key, or null.</summary>
    public Sound? Get(string key) => Find(key, mustBePlaying: false);

    /// <summary>This manager's sounds, or those with a key, oldest first.</summary>
    public IReadOnlyList<Sound> GetAll(string? key = null) =>
        _sounds.FindAll(sound => !sound.IsDestroyed && (key is null || sound.Key == key));

    /// <summary>Whether any of this manager's sounds with a key is playing.</summary>
    public bool IsPlaying(string key) => Find(key, mustBePlaying: true) is not null;

    /// <summary>Pauses all of this manager's sounds.</summary>
    public void PauseAll() => ForEach(null, static sound => sound.Pause());

    /// <summary>Resumes all of this manager's sounds.</summary>
    public void ResumeAll() => ForEach(null, static sound => sound.Resume());

    /// <summary>Stops all of this manager's sounds.</summary>
    public void StopAll() => ForEach(null, static sound => sound.Stop());

    /// <summary>Stops this manager's sounds that have a key.</summary>
    public void StopByKey(string key) => ForEach(key ?? throw new ArgumentNullException(nameof(key)), static sound => sound.Stop());

    /// <summary>Destroys all of this manager's sounds.</summary>
    public void RemoveAll() => ForEach(null, static sound => sound.Destroy());

    /// <summary>Destroys this manager's sounds that have a key.</summary>
    public void RemoveByKey(string key) => ForEach(key ?? throw new ArgumentNullException(nameof(key)), static sound => sound.Destroy());

    /// <summary>The last 1,024 sounds that were started anywhere in the game, oldest first.</summary>
    public IReadOnlyList<PlayedSound> GetHistory() => [.. Audio.History];

    /// <summary>
    /// Fills a buffer with what a device would play next, as interleaved stereo, for a test or a recording. It does not move the
    /// game on: take a frame's worth after each step. Streams are decoded on the spot, so the result is always the same.
    /// </summary>
    /// <exception cref="InvalidOperationException">The game has an audio device.</exception>
    public void Mix(Span<float> samples)
    {
        if (samples.Length % 2 != 0)
            throw new ArgumentException($"Each frame has a left and a right sample, but there are {samples.Length}.", nameof(samples));
        Audio.Mix(samples);
    }

    internal void Advance(double delta)
    {
        Pass++;
        int count = Audio.IsBlurred ? 0 : _sounds.Count;
        for (int i = 0; i < count; i++)
            _sounds[i].Advance(delta);
        if (_hasDestroyedSounds)
            _sounds.RemoveAll(static sound => sound.IsDestroyed);
        _hasDestroyedSounds = false;
    }

    internal void Forget(Sound sound)
    {
        _hasDestroyedSounds = true;
        _scene?.Tweens.KillTweensOf(sound);
    }

    internal void Close()
    {
        _isClosed = true;
        try
        {
            RemoveAll();
        }
        finally
        {
            // A handler has thrown. The other sounds would play on for ever, and a stream would keep its thread.
            if (_sounds.Exists(static sound => !sound.IsDestroyed))
                Close();
        }
    }

    private Sound Make(string key, SoundConfig? config, bool isOneShot) => _isClosed
        ? throw new InvalidOperationException(_scene is null
            ? $"\"{key}\" cannot play, as the game has been disposed of."
            : $"\"{key}\" cannot play, as its scene has shut down. Play it through Game.Sound.")
        : new(this, key, Audio.Game.Cache.Audio[key], config, isOneShot);

    private Sound Keep(Sound sound)
    {
        _sounds.Add(sound);
        return sound;
    }

    private Sound? Find(string key, bool mustBePlaying)
    {
        foreach (var sound in _sounds)
        {
            if (sound.Key == key && !sound.IsDestroyed && (sound.IsPlaying || !mustBePlaying))
                return sound;
        }

        return null;
    }

    // Handlers may add sounds, which are left out. None leaves the list before the end of Advance.
    private void ForEach(string? key, Action<Sound> act)
    {
        for (int i = 0, count = _sounds.Count; i < count; i++)
        {
            if (key is null || _sounds[i].Key == key)
                act(_sounds[i]);
        }
    }
}
