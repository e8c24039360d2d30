using Phasor.Tweens;

namespace Phasor.Audio;

/// <summary>
/// A clip with its own volume, pitch and place in time. It runs on the game's clock, so it does the same whether or not anything is
/// heard. Awaiting it gives true if it played to its end, and false if it was stopped, started again, or failed.
/// </summary>
public sealed class Sound : Awaitable, ITweenTarget
{
    /// <summary>Rate and detune together are held within this factor of the recorded speed.</summary>
    internal const int TopSpeed = 16;

    private const float TopGain = 1000;

    private readonly SoundManager _manager;
    private readonly SoundConfig? _ownConfig;
    private readonly bool _isOneShot;
    private Dictionary<string, SoundMarker>? _markers;
    private Playhead _playhead;
    private Fade? _volumeFade, _edgeFade;
    private float _volume = 1;
    private double _delay;
    private long _startedInPass;

    internal Sound(SoundManager manager, string key, AudioClip clip, SoundConfig? config, bool isOneShot)
    {
        _manager = manager;
        Key = key;
        Clip = clip;
        _ownConfig = config;
        _isOneShot = isOneShot;
        Bus = clip.IsStreamed ? manager.Music : manager.Effects;
        Apply(config);
    }

    /// <summary>Raised when it starts, or starts again.</summary>
    public event Action<Sound>? Played;

    /// <summary>Raised by <see cref="Pause"/>.</summary>
    public event Action<Sound>? Paused;

    /// <summary>Raised by <see cref="Resume"/>.</summary>
    public event Action<Sound>? Resumed;

    /// <summary>Raised each time that it goes back to its start; several times in a long frame.</summary>
    public event Action<Sound>? Looped;

    /// <summary>Raised when it has played to its end.</summary>
    public event Action<Sound>? Completed;

    /// <summary>Raised when it is stopped, has faded out, or loses its voice to another sound.</summary>
    public event Action<Sound>? Stopped;

    /// <summary>Raised when a stream reaches damage; see <see cref="Error"/>. With no handler, the game is warned.</summary>
    public event Action<Sound>? Failed;

    /// <summary>The key of its clip.</summary>
    public string Key { get; }

    /// <summary>What it plays.</summary>
    public AudioClip Clip { get; }

    /// <summary>Whether it has started, and is neither paused nor over. It stays true while its scene or the game holds it.</summary>
    public bool IsPlaying => HasVoice && !IsPaused;

    /// <summary>Whether <see cref="Pause"/> holds it.</summary>
    public bool IsPaused { get; private set; }

    /// <summary>Whether it is gone for good.</summary>
    public bool IsDestroyed { get; private set; }

    /// <summary>Why its latest run failed, if it did.</summary>
    public AssetException? Error { get; private set; }

    /// <summary>The marker that it plays or played last, or null for the whole clip.</summary>
    public SoundMarker? CurrentMarker { get; private set; }

    /// <summary>The milliseconds in the current marker, or else in the clip, at a rate of 1.</summary>
    public double Duration => Clip.Data.ToMilliseconds(Playhead.PartOf(Clip.Data, CurrentMarker).Length);

    /// <summary>The milliseconds from the start of the marker or clip, up to <see cref="Duration"/>. It is 0 while stopped.</summary>
    /// <exception cref="InvalidOperationException">It is set while stopped.</exception>
    public double Seek
    {
        get => HasVoice ? _playhead.Time : 0;
        set => Cue(HasVoice
            ? Guard.NotNegative(value)
            : throw new InvalidOperationException($"\"{Key}\" is stopped. To start it part of the way in, give Play a config with Seek."));
    }

    /// <summary>Multiplies its samples: 0 or more. Setting it ends a <see cref="FadeTo"/>. Defaults to 1.</summary>
    public float Volume
    {
        get => _volume;
        set
        {
            _volume = Guard.NotNegative(value);
            Replace(ref _volumeFade, null);
        }
    }

    /// <summary>Whether it goes on unheard. Defaults to false.</summary>
    public bool Mute { get; set; }

    /// <summary>Multiplies its speed, and so its pitch: above 0. Defaults to 1.</summary>
    public float Rate { get; set => field = Guard.Positive(value); } = 1;

    /// <summary>Changes its speed and pitch by cents, of which 1200 make an octave. Defaults to 0.</summary>
    public float Detune { get; set => field = Guard.Finite(value); }

    /// <summary>From -1 for left to 1 for right. The far side is turned down, and the near side stays as it is. Defaults to 0.</summary>
    public float Pan { get; set => field = Guard.InRange(value, -1, 1); }

    /// <summary>Whether it goes back to its start at its end. Defaults to false.</summary>
    public bool Loop { get; set; }

    /// <summary>Defaults to <see cref="SoundManager.Music"/> for a stream, and otherwise to <see cref="SoundManager.Effects"/>.</summary>
    public SoundBus Bus { get; set => field = value ?? throw new ArgumentNullException(nameof(value)); }

    /// <summary>When voices run out, a sound of lower priority gives way first. Defaults to 0.</summary>
    public int Priority { get; set; }

    /// <summary>Where in the world it comes from. Defaults to null: it is heard the same everywhere.</summary>
    public SoundSource? Source { get; set; }

    internal bool HasVoice => _playhead.Order.Id != 0;

    /// <summary>The lowest gives way. Loops and streams outrank one-shots, as they would not come back by themselves.</summary>
    internal (int, bool) Rank => (Priority, Loop || Clip.IsStreamed);

    /// <summary>Names a part of the clip, for this sound only, in place of any part with that name.</summary>
    public Sound AddMarker(SoundMarker marker)
    {
        ArgumentNullException.ThrowIfNull(marker);
        if (marker.Start >= Clip.Duration)
        {
            throw new ArgumentException(
                FormattableString.Invariant($"\"{marker.Name}\" starts at {marker.Start} ms, but \"{Key}\" ends at {Clip.Duration:0.#}."),
                nameof(marker));
        }

        (_markers ??= [])[marker.Name] = marker;
        return this;
    }

    /// <summary>Forgets a marker that <see cref="AddMarker"/> added, or returns false.</summary>
    public bool RemoveMarker(string name) => _markers?.Remove(name) ?? false;

    /// <summary>Plays the whole clip from its start, even if it is playing.</summary>
    public Sound Play(SoundConfig? config = null) => Start(null, config);

    /// <summary>Plays the part that one of its markers, or of its audio sprite's, names.</summary>
    public Sound Play(string marker, SoundConfig? config = null) => Start(FindMarker(marker), config);

    /// <summary>Holds it where it is. Returns false if it was not playing.</summary>
    public bool Pause() => IsPlaying && SetPaused(true, Paused);

    /// <summary>Lets it go on. Returns false if it was not paused.</summary>
    public bool Resume() => IsPaused && SetPaused(false, Resumed);

    /// <summary>Ends it. Returns false if it was neither playing nor paused.</summary>
    public bool Stop()
    {
        if (!HasVoice)
            return false;

        Finish(completed: false, Stopped);
        return true;
    }

    /// <summary>Moves <see cref="Volume"/> over some milliseconds of playing. It gives false if the sound ends first.</summary>
    public Awaitable FadeTo(float volume, double duration) => Begin(
        ref _volumeFade, new(Volume, Guard.NotNegative(volume, nameof(volume)), Guard.NotNegative(duration, nameof(duration))));

    /// <summary>
    /// Rises to its volume over some milliseconds: from silence if it has to be started, and otherwise from where a fade has left it.
    /// </summary>
    public Awaitable FadeIn(double duration)
    {
        var fade = new Fade(HasVoice ? _edgeFade?.Level ?? 1 : 0, 1, Guard.NotNegative(duration, nameof(duration)));
        if (!HasVoice)
            Play();
        Resume();
        return Begin(ref _edgeFade, fade);
    }

    /// <summary>
    /// Sinks to silence over some milliseconds and then stops; at once if it is paused. <see cref="Volume"/> is left for the next time.
    /// </summary>
    public Awaitable FadeOut(double duration)
    {
        Guard.NotNegative(duration, nameof(duration));
        var fade = Begin(ref _edgeFade, new(_edgeFade?.Level ?? 1, 0, IsPlaying ? duration : 0));
        if (IsPaused)
            Stop();
        return fade;
    }

    /// <summary>Stops it for good, and takes it from its manager. Calling it again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        IsDestroyed = true;
        _manager.Forget(this);
        Stop();
        End(completed: false);
    }

    internal SoundMarker FindMarker(string name) => _markers?.GetValueOrDefault(name) ?? Clip.Markers.GetValueOrDefault(name)
        ?? throw new ArgumentException(
            $"\"{Key}\" has no marker \"{name}\". "
                + $"It has: {NearNames.List(name, Clip.Markers.Keys.Union(_markers?.Keys.ToArray() ?? []))}.");

    internal Sound Start(SoundMarker? marker, SoundConfig? config)
    {
        if (IsDestroyed)
            throw new InvalidOperationException($"The sound \"{Key}\" has been destroyed. To play one often, make it with this.Sound.Add.");

        if (HasVoice)
            EndRun(completed: false);

        // Whoever was waiting for the last run may have taken over.
        if (HasVoice || IsDestroyed)
            return this;

        Rearm();
        Apply(marker?.Config);
        Apply(config);
        CurrentMarker = marker;
        Error = null;
        _startedInPass = _manager.Pass;
        _delay = config?.Delay ?? marker?.Config?.Delay ?? _ownConfig?.Delay ?? 0;
        if ((config?.FadeIn ?? marker?.Config?.FadeIn ?? _ownConfig?.FadeIn) is > 0 and var fadeIn)
            _edgeFade = new(0, 1, fadeIn);
        Cue(config?.Seek ?? marker?.Config?.Seek ?? _ownConfig?.Seek ?? 0);
        _manager.Audio.Admit(this);
        if (HasVoice)
            Played?.Invoke(this);
        return this;
    }

    internal void Advance(double delta)
    {
        if (!IsPlaying || _startedInPass == _manager.Pass)
            return;

        double waited = Math.Min(_delay, delta);
        _delay = _delay - waited;
        delta = delta - waited;
        if (_playhead.Order.Data != Clip.Data)
            Cue(Seek);
        _playhead.Order.Speed = Speed();
        _playhead.Order.Advance(delta);
        _edgeFade?.Advance(delta);
        _volumeFade?.Advance(delta);
        _volume = _volumeFade?.Level ?? _volume;

        // Any handler may stop it, seek or start it again, and then the rest is no longer about this run.
        long run = _playhead.Order.Id;
        if (_volumeFade is { HasArrived: true })
            Replace(ref _volumeFade, null);
        if (_edgeFade is { HasArrived: true, Target: 0 })
            Stop();
        else if (_edgeFade is { HasArrived: true })
            Replace(ref _edgeFade, null);
        if (_playhead.Order.Id == run && _playhead.FaultReached is { } fault)
            Fail(fault);
        while (_playhead.Order.Id == run && _playhead.HasFinishedLap)
            FinishLap();
    }

    /// <summary>Tells the output how it should sound now, if at all.</summary>
    internal void SendTo(AudioOutput output)
    {
        if (_delay <= Deadlines.Tolerance)
            output.Send(ref Describe());
    }

    private static void Replace(ref Fade? current, Fade? next)
    {
        var old = current;
        current = next;
        old?.Finish();
    }

    private Fade Begin(ref Fade? slot, Fade fade)
    {
        if (HasVoice)
            Replace(ref slot, fade);
        else
            fade.Finish();
        return fade;
    }

    private ref VoiceOrder Describe()
    {
        var (nearness, side) = Source?.HeardFrom(_manager.ListenerPosition) ?? (1, 0);
        double gain = Mute ? 0 : (double)Volume * (_edgeFade?.Level ?? 1) * nearness * Bus.Gain * _manager.Audio.Master.Gain;
        float level = (float)Math.Min(gain, TopGain);
        float pan = Math.Clamp(Pan + side, -1, 1);
        _playhead.SetLooping(Loop);
        ref var order = ref _playhead.Order;
        order.Left = level * float.CosPi(Math.Max(pan, 0) / 2);
        order.Right = level * float.CosPi(Math.Min(pan, 0) / 2);
        order.Speed = Speed();
        order.IsHeld = IsPaused || _manager.IsHeld;
        return ref order;
    }

    private double Speed() =>
        Math.Clamp((double)Rate * _manager.Rate * Math.Pow(2, ((double)Detune + _manager.Detune) / 1200), 1.0 / TopSpeed, TopSpeed);

    private void Cue(double time) => _playhead.Cue(_manager.Audio.NextVoiceId(), Clip.Data, CurrentMarker, time);

    private bool SetPaused(bool paused, Action<Sound>? handlers)
    {
        IsPaused = paused;
        handlers?.Invoke(this);
        return true;
    }

    private void Apply(SoundConfig? config)
    {
        if (config is null)
            return;

        _volume = config.Volume ?? Volume;
        Mute = config.Mute ?? Mute;
        Pan = config.Pan ?? Pan;
        Loop = config.Loop ?? Loop;
        Rate = config.Rate ?? Rate;
        Detune = config.Detune ?? Detune;
        Bus = config.Bus ?? Bus;
        Priority = config.Priority ?? Priority;
        Source = config.Source ?? Source;
    }

    private void FinishLap()
    {
        if (_playhead.Damage is { } damage)
        {
            Fail(damage);
        }
        else if (Loop)
        {
            _playhead.BeginNextLap();
            Looped?.Invoke(this);
        }
        else
        {
            _manager.Audio.Output.AdoptTail(ref Describe());
            Finish(completed: true, Completed);
        }
    }

    private void Fail(string cause)
    {
        Error = new(Key, $"The sound \"{Key}\" from \"{_playhead.Order.Data.Path}\" cannot go on. {cause}");
        if (Failed is null)
            _manager.Audio.Warn(Error.Message);
        Finish(completed: false, Failed);
    }

    private void Finish(bool completed, Action<Sound>? handlers)
    {
        EndRun(completed);
        handlers?.Invoke(this);
        if (_isOneShot && !HasVoice)
            Destroy();
    }

    private void EndRun(bool completed)
    {
        var volumeFade = _volumeFade;
        var edgeFade = _edgeFade;
        _volumeFade = null;
        _edgeFade = null;
        IsPaused = false;
        _playhead.Release();
        _manager.Audio.Dismiss(this);
        End(completed);
        volumeFade?.Finish();
        edgeFade?.Finish();
    }
}
