using System.Numerics;

namespace Phasor.Audio;

/// <summary>
/// Plays sounds for a scene, or for the game. Each has its own sounds and listener. The volume, rate, buses and voices are the
/// whole game's, through whichever they are reached.
/// </summary>
/// <example><code>
/// this.Sound.Play("coin", new() { Volume = 0.5f }); // Ends with the scene.
/// Game.Sound.Play("theme", new() { Loop = true }); // Outlives it.
/// </code></example>
public sealed class SoundManager
{
    private readonly Scene? _scene;
    private readonly List<Sound> _sounds = [];
    private readonly Dictionary<string, string> _lastPicks = [];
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

    /// <summary>Whether every sound in the game is muted. They keep playing, silently. Defaults to false.</summary>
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

    /// <summary>The bus that all the others pass through, whose volume is <see cref="Volume"/>.</summary>
    public SoundBus Master => Audio.Master;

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

    /// <summary>Plays one of some clips at random, never the one that the same list gave last. A replay makes the same choice.</summary>
    /// <exception cref="AssetException">No clip has one of the keys.</exception>
    public Sound PlayRandom(ReadOnlySpan<string> keys, SoundConfig? config = null)
    {
        if (keys.IsEmpty)
            throw new ArgumentException("It needs the key of one clip or more.", nameof(keys));
        foreach (string key in keys)
            _ = Audio.Game.Cache.Audio[key];

        int last = keys.Length > 1 && _lastPicks.TryGetValue(keys[0], out string? picked) ? keys.IndexOf(picked) : -1;
        int index = Audio.Random.Between(0, keys.Length - (last < 0 ? 1 : 2));
        return Play(_lastPicks[keys[0]] = keys[index + (last >= 0 && index >= last ? 1 : 0)], config);
    }

    /// <summary>
    /// Changes the music: fades a clip in while this manager's other sounds on its bus fade out, at equal power. One that is playing
    /// already goes on. It loops on the bus <see cref="Music"/> unless the config says otherwise.
    /// </summary>
    /// <param name="key">The clip.</param>
    /// <param name="duration">In milliseconds.</param>
    /// <param name="config">How to play it. Of one that is playing already, only the bus and the volume change.</param>
    public Sound CrossFade(string key, double duration = 1000, SoundConfig? config = null)
    {
        Guard.NotNegative(duration, nameof(duration));
        config = (config ?? new()) with { Loop = config?.Loop ?? true, Bus = config?.Bus ?? Music };
        var playing = _sounds.Find(sound => sound.IsActive && sound.Key == key && (sound.Loop || sound.Bus == config.Bus));
        var track = playing ?? Play(key, config);
        if (playing is not null)
        {
            track.Bus = config.Bus;
            track.Resume();
            if (config.Volume is { } volume && volume != track.VolumeTarget)
                track.FadeTo(volume, duration);
        }

        track.CrossFade(1, duration, isFromSilence: playing is null);
        foreach (var other in _sounds.FindAll(sound => sound.IsActive && sound != track && sound.Bus == track.Bus))
        {
            if (other.IsPaused)
                other.Stop();
            else
                other.CrossFade(0, duration);
        }

        return track;
    }

    /// <summary>Puts an effect at the end of a bus's chain, for all the game's sounds. A scene's is taken off at its shutdown.</summary>
    /// <param name="effect">One that is on no bus.</param>
    /// <param name="bus">Defaults to <see cref="Master"/>.</param>
    public T AddEffect<T>(T effect, SoundBus? bus = null) where T : AudioEffect
    {
        ArgumentNullException.ThrowIfNull(effect);
        bus ??= Master;
        if (_isClosed)
            throw new InvalidOperationException("No effect can be added, as the scene has shut down. Add it through Game.Sound.");
        if (effect.Bus is not null)
            throw new InvalidOperationException($"The effect is on the bus \"{effect.Bus.Name}\" already. Make one for each bus.");
        if (effect is DuckingEffect { Under: var under } && (under == bus || under == Master || bus == Master))
            throw new ArgumentException("A bus cannot duck under its own sound. Name the one to turn down, such as this.Sound.Music.");

        foreach (var (_, other) in Audio.Buses)
            other.Chain.Drop(effect);
        bus.Chain.Add(effect);
        effect.Bus = bus;
        effect.Owner = this;
        return effect;
    }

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

    /// <summary>Stops the oldest that are playing one part of a clip.</summary>
    internal void StopCopies(string key, SoundMarker? marker, int keep)
    {
        for (int i = _sounds.Count - 1; i >= 0; i--)
        {
            if (_sounds[i].IsActive && _sounds[i].Key == key && _sounds[i].CurrentMarker?.Name == marker?.Name && keep-- <= 0)
                _sounds[i].Stop();
        }
    }

    internal void Forget(Sound sound)
    {
        _hasDestroyedSounds = true;
        _scene?.Tweens.KillTweensOf(sound);
    }

    internal void Close()
    {
        _isClosed = true;
        foreach (var effect in Audio.Buses.Values.SelectMany(bus => bus.Effects).Where(effect => effect.Owner == this))
            effect.Remove();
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
