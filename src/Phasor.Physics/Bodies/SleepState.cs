namespace Phasor.Physics;

/// <summary>A body's state for <see cref="PileSleeping"/>.</summary>
internal struct SleepState
{
    /// <summary>For this many seconds after a real move, a body wakes its neighbours.</summary>
    public const float ActiveTime = 0.1f;

    /// <summary>For how many seconds the body has stayed near one point.</summary>
    public float CalmTime;

    public bool IsAsleep;

    /// <summary>Whether, in this step, it has had the kind of contact that makes a pile tremble.</summary>
    public bool IsInPile;

    public readonly bool IsActive => CalmTime < ActiveTime;

    /// <summary>Wakes the body. Its neighbours wake only if it then moves.</summary>
    public void Wake()
    {
        IsAsleep = false;
        CalmTime = MathF.Min(CalmTime, ActiveTime);
    }

    /// <summary>Wakes the body and its neighbours.</summary>
    public void Disturb()
    {
        IsAsleep = false;
        CalmTime = 0;
    }
}
