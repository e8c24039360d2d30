namespace Phasor.Audio;

/// <summary>A sound's playback position by the game's clock, kept in the form that the mixer is sent.</summary>
internal struct Playhead
{
    public VoiceState State;

    private long _loopStart;

    /// <summary>New for each cue, and 0 while there is nothing to play.</summary>
    public long RunId { get; private set; }

    public readonly bool IsInMixer => State.Id != 0;

    /// <summary>In milliseconds from the start of the part that is played.</summary>
    public readonly double Time => State.Data.ToMilliseconds(Math.Clamp(State.Position - _loopStart, 0, State.Length));

    public readonly bool HasReachedEnd => State.TimeFor(_loopStart + State.Length - State.Position) <= Deadlines.Tolerance;

    /// <summary>What is wrong with the file, if this part of it runs into that.</summary>
    public readonly string? Damage => State.First + State.Length == State.Data.Frames ? State.Data.File?.Damage : null;

    /// <summary>The frames of a clip that a marker covers: at least one, whatever has become of the clip since it was made.</summary>
    public static (long First, long Length) RangeOf(ClipData data, SoundMarker? marker)
    {
        long first = (long)Math.Min(Math.Round(data.ToFrames(marker?.Start ?? 0)), data.Frames - 1);
        double length = marker?.Duration is { } duration ? Math.Round(data.ToFrames(duration)) : data.Frames;
        return (first, (long)Math.Clamp(length, 1, data.Frames - first));
    }

    /// <summary>Whether it was cued for other samples, or for an end that no longer holds since looping was switched.</summary>
    public readonly bool IsStale(ClipData data, SoundMarker? marker, bool loops) =>
        State.Data != data || (marker is null && State.Length != (loops ? data.Loop.End : data.Frames));

    public void Cue(long id, ClipData data, SoundMarker? marker, double time, bool loops)
    {
        State.Stream?.Close();
        var (first, length) = marker is null && loops ? (0, data.Loop.End) : RangeOf(data, marker);
        double origin = Math.Min(Math.Round(data.ToFrames(time)), length);
        State = new() { Id = id, Data = data, First = first, Length = length, Origin = origin, Position = origin, Speed = 1 };
        State.Intro = marker is null ? data.Loop.Start : 0;
        RunId = id;
        _loopStart = 0;
    }

    public void LeaveMixer()
    {
        State.Stream?.Close();
        State.Stream = null;
        State.Id = 0;
    }

    public void JoinMixer(long id)
    {
        State.Id = id;
        State.Origin = Math.Floor(State.Position);
    }

    public void BeginNextLoop() => _loopStart += State.Length - State.Intro;

    public void SetLooping(bool loops) => State.End = loops && Damage is null ? VoiceState.Endless : _loopStart + State.Length;

    public void Release()
    {
        State.Stream?.Close();
        this = default;
    }
}
