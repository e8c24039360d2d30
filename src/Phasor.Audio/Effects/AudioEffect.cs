namespace Phasor.Audio;

/// <summary>
/// Changes all the sound of a bus. Add one with <see cref="SoundManager.AddEffect"/>, or derive from it for an effect of your own.
/// </summary>
public abstract class AudioEffect
{
    private Ramp _presence;
    private volatile string? _fault;

    /// <summary>Whether the effect is heard. Switching it cross-fades over 16 ms. Defaults to true.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>The bus that the effect is on, or null.</summary>
    public SoundBus? Bus { get; internal set; }

    /// <summary>The manager that added it, and takes it off when it closes.</summary>
    internal SoundManager? Owner { get; set; }

    /// <summary>Why the mixer has given it up, if it has.</summary>
    internal string? Fault => _fault;

    internal bool HasWarned { get; set; }

    /// <summary>Whether its bus was silent when it was last switched on.</summary>
    private protected bool StartsInSilence { get; private set; }

    /// <summary>Removes the effect from its bus. It can be added again. Calling it again does nothing.</summary>
    public void Remove()
    {
        Bus?.Chain.Retire(this);
        Bus = null;
        Owner = null;
    }

    /// <summary>Runs it on the mixer's thread.</summary>
    /// <param name="block">The samples to change.</param>
    /// <param name="dry">Room for as many.</param>
    /// <param name="isWanted">Whether it should be heard.</param>
    /// <param name="mayJump">Whether the bus was silent, so that there is nothing to fade from.</param>
    internal void Run(Span<float> block, Span<float> dry, bool isWanted, bool mayJump)
    {
        if (_fault is not null || (!isWanted && _presence.Value == 0))
            return;

        bool isFresh = _presence.Value == 0;
        StartsInSilence = isFresh ? mayJump : StartsInSilence;
        _presence = mayJump && isWanted ? new(1) : _presence;
        float share = (float)_presence.Value;
        float change = (float)_presence.MoveTowards(isWanted ? 1 : 0);
        block.CopyTo(dry);
        _fault = Attempt(block, isFresh);
        if (_fault is not null)
            dry.CopyTo(block);
        for (int i = 0; i < block.Length && (share < 1 || change != 0); i++)
            block[i] = dry[i] + (block[i] - dry[i]) * (share + change * (i >> 1));
    }

    /// <summary>
    /// Changes a block of interleaved stereo samples at <see cref="SoundManager.SampleRate"/>, in place. It runs on the audio thread, so it
    /// must not allocate, wait or touch the game. Pass values to it through an <see cref="AudioParameter"/>.
    /// </summary>
    protected abstract void Process(Span<float> samples);

    /// <summary>
    /// Forgets what the effect has heard. It runs on the audio thread before the first block, and again after it has been off.
    /// </summary>
    protected virtual void Reset()
    {
    }

    /// <summary>A value that feeds back on itself would end among the denormal numbers, which are slow.</summary>
    private protected static float Flushed(float value) => Math.Abs(value) < 1e-20f ? 0 : value;

    private string? Attempt(Span<float> block, bool isFresh)
    {
        try
        {
            if (isFresh)
                Reset();
            Process(block);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return $"It threw {e}";
        }

        float sum = 0;
        foreach (float sample in block)
            sum += sample;
        return float.IsFinite(sum) ? null : "It gave samples that are not numbers.";
    }
}
