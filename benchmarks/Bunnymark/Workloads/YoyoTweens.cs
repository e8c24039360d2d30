using Phasor.Tweens;

namespace Bunnymark;

/// <summary>An endless yoyo of x and y for each plain object. Nothing is drawn.</summary>
internal sealed class YoyoTweens : Workload
{
    private static readonly TweenProperty<Spot> X = new(spot => spot.X, (spot, x) => spot.X = x);
    private static readonly TweenProperty<Spot> Y = new(spot => spot.Y, (spot, y) => spot.Y = y);

    protected override void Build()
    {
        for (int i = 0; i < Count; i++)
        {
            Tweens.Add(new Spot { X = 800 * Next(), Y = 600 * Next() }, new()
            {
                [X] = 800 * Next(),
                [Y] = 600 * Next(),
                Duration = 1000 + 2000 * Next(),
                Ease = Ease.SineInOut,
                Yoyo = true,
                Repeat = -1,
            });
        }
    }

    private sealed class Spot
    {
        public float X, Y;
    }
}
