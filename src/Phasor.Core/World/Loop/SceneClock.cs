namespace Phasor;

/// <summary>Turns the game's frames into a scene's own time and its fixed steps.</summary>
internal sealed class SceneClock(double fixedStepRate)
{
    private readonly double _stepLength = 1000 / fixedStepRate;
    private double _unstepped;
    private long _steps;
    private double _scale = 1;

    public GameTime Time { get; private set; }

    public void Advance(GameTime gameTime, double scale)
    {
        double delta = gameTime.Delta * scale;
        _scale = scale;
        _unstepped += delta;
        Time = gameTime with { Now = Time.Now + delta, Delta = delta };
    }

    /// <summary>Takes the next fixed step that is due. When none is, it notes how far the scene is towards it.</summary>
    public bool TryTakeFixedStep(out GameTime step)
    {
        if (_unstepped < _stepLength - Deadlines.Tolerance)
        {
            Time = step = Time with { FixedStepFraction = (float)Math.Max(0, _unstepped / _stepLength) };
            return false;
        }

        _unstepped -= _stepLength;
        step = Time with { Now = ++_steps * _stepLength, Delta = _stepLength, UnscaledDelta = _stepLength / _scale };
        return true;
    }
}
