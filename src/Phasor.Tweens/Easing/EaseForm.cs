namespace Phasor.Tweens;

/// <summary>The end of a motion at which an ease has its effect.</summary>
public enum EaseForm
{
    /// <summary>The ease acts at the start.</summary>
    In,

    /// <summary>The ease acts at the end.</summary>
    Out,

    /// <summary>The ease acts at both ends.</summary>
    InOut,
}
