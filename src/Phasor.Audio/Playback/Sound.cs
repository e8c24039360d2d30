using Phasor.Tweens;

namespace Phasor.Audio;

/// <summary>
/// A playable instance of a clip, with its own volume, pitch and position. It runs on the game's clock, so it behaves the same with or
/// without a device. Awaiting it gives true if it played to its end, and false if it was stopped or restarted, or failed.
/// </summary>
public sealed partial class Sound : Awaitable, ITweenTarget
{
    private readonly SoundManager _manager;
    private readonly SoundConfig? _ownConfig;
    private readonly bool _isOneShot;
    private Dictionary<string, SoundMarker>? _markers;
    private Playhead _playhead;
    private Fade? _volumeFade;
    private Fade? _envelopeFade;
    private float _volume = 1;
    private (float Cents, float Gain) _variation = (0, 1);
    private double _delay;
    private long _startedInPass;
    private bool _hasWarnedOfSkip;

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

    /// <summary>Raised when the sound starts or restarts.</summary>
    public event Action<Sound>? Played;

    /// <summary>Raised when <see cref="Pause"/> pauses the sound.</summary>
    public event Action<Sound>? Paused;

    /// <summary>Raised when <see cref="Resume"/> resumes the sound.</summary>
    public event Action<Sound>? Resumed;

    /// <summary>Raised each time the sound loops; several times in a long frame.</summary>
    public event Action<Sound>? Looped;

    /// <summary>Raised when the sound has played to its end.</summary>
    public event Action<Sound>? Completed;

    /// <summary>Raised when the sound is stopped, has faded out, or is a one-shot whose voice was stolen.</summary>
    public event Action<Sound>? Stopped;

    /// <summary>Raised when a stream reaches a damaged part; see <see cref="Error"/>. With no handler, the game warns.</summary>
    public event Action<Sound>? Failed;

    /// <summary>The cache key of the sound's clip.</summary>
    public string Key { get; }

    /// <summary>The clip that the sound plays.</summary>
    public AudioClip Clip { get; }

    /// <summary>Whether the sound has started and is neither paused nor over. Pausing its scene or the game leaves this true.</summary>
    public bool IsPlaying => IsActive && !IsPaused;

    /// <summary>Whether the sound has been paused with <see cref="Pause"/>.</summary>
    public bool IsPaused { get; private set; }

    /// <summary>Whether the sound has been destroyed, and so cannot play again.</summary>
    public bool IsDestroyed { get; private set; }

    /// <summary>Why the sound's latest playback failed, or null.</summary>
    public AssetException? Error { get; private set; }

    /// <summary>The marker that is playing or was played last, or null for the whole clip.</summary>
    public SoundMarker? CurrentMarker { get; private set; }

    /// <summary>The length of the current marker, or else of the clip, in milliseconds at a rate of 1.</summary>
    public double Duration => Clip.Data.ToMilliseconds(Playhead.RangeOf(Clip.Data, CurrentMarker).Length);

    /// <summary>The playback position, in milliseconds from the start of the marker or clip. It is 0 while stopped.</summary>
    /// <exception cref="InvalidOperationException">It is set while stopped.</exception>
    public double Seek
    {
        get => IsActive ? _playhead.Time : 0;
        set => Cue(IsActive
            ? Guard.NotNegative(value)
            : throw new InvalidOperationException($"\"{Key}\" is stopped. To start it part of the way in, give Play a config with Seek."));
    }

    /// <summary>The sound's volume, as a linear gain of 0 or more. Setting it ends a <see cref="FadeTo"/>. Defaults to 1.</summary>
    public float Volume
    {
        get => _volume;
        set
        {
            _volume = Guard.NotNegative(value);
            Replace(ref _volumeFade, null);
        }
    }

    /// <summary>Whether the sound is muted. A muted sound keeps playing, silently. Defaults to false.</summary>
    public bool Mute { get; set; }

    /// <summary>The playback rate, above 0, which changes speed and pitch together. Defaults to 1.</summary>
    public float Rate { get; set => field = Guard.Positive(value); } = 1;

    /// <summary>The pitch shift in cents, of which 1200 make an octave. It changes the speed too. Defaults to 0.</summary>
    public float Detune { get; set => field = Guard.Finite(value); }

    /// <summary>The stereo pan, from -1 for left to 1 for right. It turns down only the far side. Defaults to 0.</summary>
    public float Pan { get; set => field = Guard.InRange(value, -1, 1); }

    /// <summary>Whether the sound loops, between its clip's loop points if it has any. Defaults to false.</summary>
    public bool Loop { get; set; }

    /// <summary>
    /// The mixer bus. Defaults to <see cref="SoundManager.Music"/> for a stream, and otherwise to <see cref="SoundManager.Effects"/>.
    /// </summary>
    public SoundBus Bus
    {
        get;
        set
        {
            // The mixer fades from one run to the next, and so from bus to bus.
            bool moves = IsActive && value != field;
            field = value ?? throw new ArgumentNullException(nameof(value));
            if (moves)
                Cue(Seek);
        }
    }

    /// <summary>The priority for voice stealing: when voices run out, the lowest gives way first. Defaults to 0.</summary>
    public int Priority { get; set; }

    /// <summary>The sound's place in the world, for positional audio. Defaults to null: it is heard the same everywhere.</summary>
    public SoundSource? Source { get; set; }

    internal bool IsActive => RunId != 0;

    internal float VolumeTarget => _volumeFade?.Target ?? Volume;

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

        _markers ??= [];
        _markers[marker.Name] = marker;
        return this;
    }

    /// <summary>Removes a marker that <see cref="AddMarker"/> added. Returns false if there is none of that name.</summary>
    public bool RemoveMarker(string name) => _markers?.Remove(name) ?? false;

    /// <summary>Plays the whole clip from its start, even if it is playing.</summary>
    public Sound Play(SoundConfig? config = null) => Start(null, config);

    /// <summary>Plays the part of the clip that a marker names: one that was added, or one of the audio sprite.</summary>
    public Sound Play(string marker, SoundConfig? config = null) => Start(FindMarker(marker), config);

    /// <summary>Pauses the sound. Returns false if it was not playing.</summary>
    public bool Pause() => IsPlaying && SetPaused(true, Paused);

    /// <summary>Resumes the sound. Returns false if it was not paused.</summary>
    public bool Resume() => IsPaused && SetPaused(false, Resumed);

    /// <summary>Stops the sound. Returns false if it was neither playing nor paused.</summary>
    public bool Stop()
    {
        if (!IsActive)
            return false;

        Finish(completed: false, Stopped);
        return true;
    }

    /// <summary>Fades <see cref="Volume"/> over some milliseconds of playback. Awaiting it gives false if the sound ends first.</summary>
    public Awaitable FadeTo(float volume, double duration) => Begin(
        ref _volumeFade, new(Volume, Guard.NotNegative(volume, nameof(volume)), Guard.NotNegative(duration, nameof(duration))));

    /// <summary>
    /// Fades the sound in over some milliseconds: from silence if it has to be started, and otherwise from where a fade has left it.
    /// </summary>
    public Awaitable FadeIn(double duration)
    {
        var fade = new Fade(IsActive ? _envelopeFade?.Level ?? 1 : 0, 1, Guard.NotNegative(duration, nameof(duration)));
        if (!IsActive)
            Play();
        Resume();
        return Begin(ref _envelopeFade, fade);
    }

    /// <summary>
    /// Fades the sound out over some milliseconds and then stops it; at once if it is paused. <see cref="Volume"/> does not change.
    /// </summary>
    public Awaitable FadeOut(double duration)
    {
        Guard.NotNegative(duration, nameof(duration));
        var fade = Begin(ref _envelopeFade, new(_envelopeFade?.Level ?? 1, 0, IsPlaying ? duration : 0));
        if (IsPaused)
            Stop();
        return fade;
    }

    /// <summary>Stops the sound for good, and removes it from its manager. Calling it again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        IsDestroyed = true;
        _manager.Forget(this);
        Stop();
        End(completed: false);
    }

    /// <summary>Fades in or out at equal power, from where it is or from silence. At 0 it stops.</summary>
    internal void CrossFade(float to, double duration, bool isFromSilence = false)
    {
        // A call in every frame must not start the fade again.
        if (duration == 0 || _envelopeFade is not { KeepsPower: true } current || current.Target != to)
            Begin(ref _envelopeFade, new(isFromSilence ? 0 : _envelopeFade?.Level ?? 1, to, duration) { KeepsPower = true });
    }

    internal SoundMarker FindMarker(string name) => _markers?.GetValueOrDefault(name) ?? Clip.Markers.GetValueOrDefault(name)
        ?? throw new ArgumentException(
            $"\"{Key}\" has no marker \"{name}\". "
                + $"It has: {NearNames.List(name, Clip.Markers.Keys.Union(_markers?.Keys.ToArray() ?? []))}.");

    internal Sound Start(SoundMarker? marker, SoundConfig? config)
    {
        if (IsDestroyed)
            throw new InvalidOperationException($"The sound \"{Key}\" has been destroyed. To play one often, make it with this.Sound.Add.");

        if (IsActive)
            EndRun(completed: false);

        if ((config?.MaxInstances ?? marker?.Config?.MaxInstances ?? _ownConfig?.MaxInstances) is { } most)
            _manager.StopCopies(Key, marker, keep: most - 1);

        // Whoever was waiting for a run that has just ended may have taken over.
        if (IsActive || IsDestroyed)
            return this;

        Rearm();
        Apply(marker?.Config);
        Apply(config);
        CurrentMarker = marker;
        Error = null;
        IsOutranked = false;
        _startedInPass = _manager.Pass;
        _delay = config?.Delay ?? marker?.Config?.Delay ?? _ownConfig?.Delay ?? 0;
        float cents = config?.DetuneVariation ?? marker?.Config?.DetuneVariation ?? _ownConfig?.DetuneVariation ?? 0;
        float share = config?.VolumeVariation ?? marker?.Config?.VolumeVariation ?? _ownConfig?.VolumeVariation ?? 0;
        _variation = cents + share == 0
            ? (0, 1)
            : (_manager.Audio.Random.FloatBetween(-cents, cents), 1 - _manager.Audio.Random.FloatBetween(0, share));
        double fadeIn = config?.FadeIn ?? marker?.Config?.FadeIn ?? _ownConfig?.FadeIn ?? 0;
        if (fadeIn > 0)
            _envelopeFade = new(0, 1, fadeIn);
        Cue(config?.Seek ?? marker?.Config?.Seek ?? _ownConfig?.Seek ?? 0);
        _manager.Audio.Admit(this);
        if (IsActive)
            Played?.Invoke(this);
        return this;
    }

    internal void Advance(double delta)
    {
        if (!IsPlaying || _startedInPass == _manager.Pass)
            return;

        double waited = Math.Min(_delay, delta);
        _delay -= waited;
        delta -= waited;
        bool isStale = _playhead.IsStale(Clip.Data, CurrentMarker, Loop);
        if (isStale)
            Cue(Seek);
        _playhead.State.Speed = Speed();
        _playhead.State.Advance(delta);

        // The old voice has played this frame's part already.
        if (isStale)
            _playhead.JoinMixer(RunId);
        _envelopeFade?.Advance(delta);
        _volumeFade?.Advance(delta);
        _volume = _volumeFade?.Level ?? _volume;

        // Any handler may stop it, seek or start it again, and then the rest is no longer about this run.
        long run = RunId;
        if (_volumeFade is { IsComplete: true })
            Replace(ref _volumeFade, null);
        if (_envelopeFade is { IsComplete: true, Target: 0 })
            Stop();
        else if (_envelopeFade is { IsComplete: true })
            Replace(ref _envelopeFade, null);
        WarnOfSkippedFrames();
        while (RunId == run && _playhead.HasReachedEnd)
            LoopOrComplete();
    }

    private static void Replace(ref Fade? current, Fade? next)
    {
        var old = current;
        current = next;
        old?.Finish();
    }

    private Fade Begin(ref Fade? slot, Fade fade)
    {
        if (IsActive)
            Replace(ref slot, fade);
        else
            fade.Finish();
        return fade;
    }

    private void Cue(double time) => _playhead.Cue(_manager.Audio.NextVoiceId(), Clip.Data, CurrentMarker, time, Loop);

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

    private void LoopOrComplete()
    {
        if (_playhead.Damage is { } damage)
        {
            Fail(damage);
        }
        else if (Loop)
        {
            _playhead.BeginNextLoop();
            Looped?.Invoke(this);
        }
        else
        {
            PlayOutTail();
            Finish(completed: true, Completed);
        }
    }

    private void Fail(string cause)
    {
        Error = new(Key, $"The sound \"{Key}\" from \"{_playhead.State.Data.Path}\" cannot go on. {cause}");
        if (Failed is null)
            _manager.Audio.Warn(Error.Message);
        Finish(completed: false, Failed);
    }

    private void Finish(bool completed, Action<Sound>? handlers)
    {
        EndRun(completed);
        handlers?.Invoke(this);
        if (_isOneShot && !IsActive)
            Destroy();
    }

    private void EndRun(bool completed)
    {
        var volumeFade = _volumeFade;
        var envelopeFade = _envelopeFade;
        _volumeFade = null;
        _envelopeFade = null;
        IsPaused = false;
        _playhead.Release();
        _manager.Audio.Voices.Remove(this);
        End(completed);
        volumeFade?.Finish();
        envelopeFade?.Finish();
    }
}
