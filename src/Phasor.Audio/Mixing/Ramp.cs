namespace Phasor.Audio;

/// <summary>Spreads a change over about one frame of the game, so that a value which is set in each frame moves without steps.</summary>
internal struct Ramp(double value)
{
    private const int Blocks = 6;

    private double _target = value;
    private int _blocksLeft;

    public double Value { get; private set; } = value;

    /// <summary>Moves on by one block, and returns the change for each frame of that block.</summary>
    public double MoveTowards(double target)
    {
        if (target != _target)
        {
            _target = target;
            _blocksLeft = Blocks;
        }

        if (_blocksLeft == 0)
            return 0;

        double before = Value;
        _blocksLeft--;
        Value = _blocksLeft == 0 ? target : before + (target - before) / (_blocksLeft + 1);
        return (Value - before) / Mixer.BlockFrames;
    }
}
