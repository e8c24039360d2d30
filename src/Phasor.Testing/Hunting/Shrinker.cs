namespace Phasor.Testing;

/// <summary>Cuts a failing run down to the fewest and shortest steps that still give the same error.</summary>
/// <param name="failed">The run that found it.</param>
/// <param name="findFirst">Tries scripts, and gives the trial of the first that fails in the same way.</param>
/// <param name="budget">The most scripts to try.</param>
internal sealed class Shrinker(Trial failed, Func<IReadOnlyList<Script>, Trial?> findFirst, int budget)
{
    // Scripts are tried this many at a time whatever the number of cores, so that the result is the same on all.
    private const int Batch = 8;

    // A step that is cut may leave the error a little later than the end.
    private const int SpareFrames = 90;

    private const float UsualRate = 60;

    private Script _best = failed.Played with { Steps = Tidy(failed.Played.Steps) };
    private int _left = budget;

    private IReadOnlyList<HuntStep> Steps => _best.Steps;

    public Script Shrink()
    {
        for (long before = long.MaxValue; SizeOf(Steps) < before && _left > 0;)
        {
            before = SizeOf(Steps);
            _ = Improve([[.. Steps.Select(step => step with { Wait = 0 })]]);
            for (int count = Steps.Count; count > 0; count = count == 1 ? 0 : (count + 1) / 2)
                Sweep(count, index => Without(index, count));
            Sweep(1, Joined);
            _ = Improve(AtUsualRate());
            Sweep(1, Simpler);
        }

        return _best;
    }

    // Fewer steps count before fewer frames, and those before plainer kinds.
    private static long SizeOf(IReadOnlyList<HuntStep> steps) =>
        steps.Sum(step => (1L << 40) + ((long)(step.Wait + step.Length) << 12) + OddnessOf(step));

    // A key that is left down saves a frame, and is still less plain than a press.
    private static int OddnessOf(HuntStep step) => step.Kind switch
    {
        StepKind.Type => step.Text!.Length,
        StepKind.KeyDown => (1 << 12) + 1,
        StepKind.Tap or StepKind.Drag or StepKind.Hold or StepKind.HoldButton => 1,
        _ => step.Button == default ? 0 : 1,
    };

    /// <summary>Joins each bare wait to the step after it.</summary>
    private static List<HuntStep> Tidy(IEnumerable<HuntStep> steps)
    {
        List<HuntStep> tidy = [];
        int waited = 0;
        foreach (var step in steps)
        {
            waited += step.Wait;
            if (step.Kind == StepKind.Wait)
                continue;

            tidy.Add(step with { Wait = waited });
            waited = 0;
        }

        return waited > 0 ? [.. tidy, new(StepKind.Wait) { Wait = waited }] : tidy;
    }

    private static IEnumerable<int> Below(int value) => ((int[])[0, value / 8, value / 2, value * 3 / 4, value * 15 / 16, value - 1])
        .Where(less => less >= 0 && less < value).Distinct();

    // From the end, since a cut there does not change what comes before it.
    private void Sweep(int stride, Func<int, IEnumerable<List<HuntStep>>> changesAt)
    {
        for (int index = Steps.Count - stride; index > -stride && _left > 0; index -= stride)
        {
            while (Math.Max(index, 0) < Steps.Count && Improve(changesAt(Math.Max(index, 0))) && stride == 1)
            {
                // A step is made simpler for as long as that works.
            }
        }
    }

    private IEnumerable<List<HuntStep>> Without(int first, int count)
    {
        var before = Steps.Take(first);
        var after = Steps.Skip(first + count);
        yield return [.. before, .. after];

        // What comes later may depend on the time, as with a moving target.
        int frames = Steps.Skip(first).Take(count).Sum(step => step.Wait + step.Length);
        yield return [.. before, new(StepKind.Wait) { Wait = frames }, .. after];
    }

    /// <summary>Leaves out the changes of frame rate, and keeps the times. A low rate only saves frames, but looks guilty.</summary>
    private IEnumerable<List<HuntStep>> AtUsualRate()
    {
        List<HuntStep> steps = [];
        float scale = 1;
        foreach (var step in Steps)
        {
            int wait = (int)MathF.Ceiling(step.Wait * scale);
            if (step.Kind == StepKind.FrameRate)
                scale = UsualRate / step.Value;
            steps.Add(step.Kind == StepKind.FrameRate
                ? new(StepKind.Wait) { Wait = wait }
                : step with { Wait = wait, Frames = (int)MathF.Ceiling(step.Frames * scale) });
        }

        yield return steps;
    }

    /// <summary>Makes one step of a key's going down and its coming up.</summary>
    private IEnumerable<List<HuntStep>> Joined(int index)
    {
        if (Steps.Skip(index).Take(2).ToList() is [{ Kind: StepKind.KeyDown } down, { Kind: StepKind.KeyUp } up] && up.Key == down.Key)
            yield return [.. Steps.Take(index), down with { Kind = StepKind.Hold, Frames = up.Wait }, .. Steps.Skip(index + 2)];
    }

    private IEnumerable<List<HuntStep>> Simpler(int index)
    {
        var step = Steps[index];
        IEnumerable<HuntStep> forms = step.Kind switch
        {
            StepKind.Hold => [step with { Kind = StepKind.Press }, step with { Kind = StepKind.KeyDown }],
            StepKind.KeyDown => [step with { Kind = StepKind.Press }],
            StepKind.HoldButton => [step with { Kind = StepKind.PressButton }],
            StepKind.Click or StepKind.Tap or StepKind.Drag => [step with { Kind = StepKind.Click, Button = default }],
            StepKind.Type when step.Text is { Length: > 1 } text =>
                ((string[])[text[..(text.Length / 2)], text[(text.Length / 2)..], text[..^1]]).Select(part => step with { Text = part }),
            _ => [],
        };
        bool lasts = step.Kind is StepKind.Hold or StepKind.HoldButton or StepKind.Drag;
        var shorter = Below(lasts ? step.Frames : 0).Select(frames => step with { Frames = Math.Max(frames, 1) });
        var sooner = Below(step.Wait).Select(wait => step with { Wait = wait });
        return sooner.Concat(forms).Concat(shorter).Select(form => (List<HuntStep>)[.. Steps.Take(index), form, .. Steps.Skip(index + 1)]);
    }

    private bool Improve(IEnumerable<List<HuntStep>> candidates)
    {
        long size = SizeOf(Steps);
        foreach (var batch in candidates.Select(Tidy).Where(steps => SizeOf(steps) < size).Chunk(Batch))
        {
            _left -= batch.Length;
            var scripts = batch.Select(steps => _best with { Steps = [.. steps, new(StepKind.Wait) { Wait = SpareFrames }] });
            if (findFirst([.. scripts]) is not { } found || Tidy(found.Played.Steps) is not { } played || SizeOf(played) >= size)
                continue;

            _best = _best with { Steps = played };
            return true;
        }

        return false;
    }
}
