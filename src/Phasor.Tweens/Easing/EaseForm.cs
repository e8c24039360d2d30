namespace Phasor.Tweens;

/// <summary>The end of a motion at which an ease has its effect.</summary>
public enum EaseForm
{
    /// <summary>The start.</summary>
    In,

    /// <summary>The end.</summary>
    Out,

    /// <summary>Both.</summary>
    InOut,
}
