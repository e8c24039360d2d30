namespace Phasor.Audio;

/// <summary>
/// All that the mixer is told about one run of a sound. Positions count the clip's frames from the start of the part that is played,
/// and go on growing through its loops, so that the game and the mixer can never disagree about which repetition is meant.
/// </summary>
internal struct VoiceState
{
    public const long Endless = long.MaxValue / 2;

    /// <summary>New for each play, seek and return from being virtual; the mixer fades from the old one to the new.</summary>
    public long Id;

    public ClipData Data;
    public StreamBuffer? Stream;
    public BusChannel Channel;

    /// <summary>The part of the clip that is played.</summary>
    public long First;
    public long Length;

    /// <summary>How much of the start of that is played only once.</summary>
    public long Intro;

    /// <summary>Where it began, and where the game's clock has brought it.</summary>
    public double Origin;
    public double Position;

    public long End;

    /// <summary>The rate and the detune together; 1 is as recorded.</summary>
    public double Speed;

    public float Left;
    public float Right;
    public bool IsSuspended;

    /// <summary>The game has seen it end. The mixer is a little behind, and plays out the rest.</summary>
    public bool IsCompleted;

    /// <summary>How long some frames take to play, in milliseconds.</summary>
    public readonly double TimeFor(double frames) => Data.ToMilliseconds(frames) / Speed;

    /// <summary>The frame of the part that is heard at a position.</summary>
    public readonly long FrameAt(long position) => position < Length ? position : Intro + (position - Intro) % (Length - Intro);

    public void Advance(double milliseconds) => Position += Data.ToFrames(milliseconds) * Speed;
}
