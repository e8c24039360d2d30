using System.Numerics;

namespace Phasor.Navigation;

/// <summary>Notices that an agent is getting nowhere.</summary>
internal struct Headway(Vector2 start)
{
    // In seconds: between checks of how far it has come, and how long it tries to get nearer its goal past those who are there.
    private const float Interval = 1, Persistence = 0.4f;

    // How many times as long it waits in a queue.
    private const float Patience = 10;

    private Vector2 _checkpoint = start;
    private float _sinceCheck, _sinceNearest, _nearest = float.MaxValue;

    /// <summary>How many checks in a row it has failed.</summary>
    public int Failures { get; private set; }

    public readonly bool HasStoppedNearing => _sinceNearest > Persistence;

    /// <param name="position">Where it is.</param>
    /// <param name="speed">What it could make, or 0 if it is not trying.</param>
    /// <param name="distance">To its goal.</param>
    /// <param name="seconds">Since the last call.</param>
    /// <param name="isQueuing">Whether it is waiting for its turn.</param>
    public bool HasJustFailed(Vector2 position, float speed, float distance, float seconds, bool isQueuing)
    {
        bool isNearer = distance < _nearest - 0.05f * speed * Persistence;
        _nearest = isNearer ? distance : _nearest;
        float waited = isQueuing ? seconds / Patience : seconds;
        _sinceNearest = isNearer ? 0 : _sinceNearest + waited;
        _sinceCheck += waited;
        if (_sinceCheck < Interval)
            return false;

        Failures = Vector2.Distance(position, _checkpoint) < 0.08f * speed * Interval ? Failures + 1 : 0;
        _checkpoint = position;
        _sinceCheck = 0;
        _nearest = distance;
        return Failures > 0;
    }
}
