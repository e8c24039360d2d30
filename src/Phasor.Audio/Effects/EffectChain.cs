namespace Phasor.Audio;

/// <summary>A bus's effects in order, as the game's thread has them. One that is taken off stays until the mixer has faded it.</summary>
internal sealed class EffectChain
{
    public const int Capacity = 16;

    private const double FadingTime = 2 * DriftCorrector.ResyncThreshold;

    private readonly List<(AudioEffect Effect, double TimeLeft)> _entries = [];

    /// <summary>What the mixer reads. It is replaced, and never changed.</summary>
    public (AudioEffect Effect, bool IsOn)[] Published { get; private set; } = [];

    public IEnumerable<AudioEffect> Effects => Published.Where(entry => entry.IsOn).Select(entry => entry.Effect);

    public void Add(AudioEffect effect)
    {
        if (Effects.Count() == Capacity)
            throw new InvalidOperationException($"A bus takes {Capacity} effects. Keep one, and switch it with Enabled.");

        _entries.Add((effect, double.PositiveInfinity));
        Publish();
    }

    public void Retire(AudioEffect effect)
    {
        _entries[_entries.FindIndex(entry => entry.Effect == effect)] = (effect, FadingTime);
        Publish();
    }

    public void Drop(AudioEffect effect)
    {
        if (_entries.RemoveAll(entry => entry.Effect == effect) > 0)
            Publish();
    }

    public void Advance(double delta, GameAudio audio)
    {
        for (int i = _entries.Count - 1; i >= 0; i--)
        {
            var (effect, timeLeft) = _entries[i];
            _entries[i] = (effect, timeLeft - delta);
            if (timeLeft <= delta)
                Drop(effect);
            if (effect is { Fault: { } fault, HasWarned: false })
            {
                effect.HasWarned = true;
                audio.Warn($"The effect {effect.GetType().Name} is bypassed from now on. {fault}");
            }
        }
    }

    private void Publish() => Published = [.. _entries.Select(entry => (entry.Effect, double.IsInfinity(entry.TimeLeft)))];
}
