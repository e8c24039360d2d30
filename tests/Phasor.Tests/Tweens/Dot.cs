namespace Phasor.Tests;

/// <summary>A plain object to tween, with no game.</summary>
internal sealed class Dot(float x = 0)
{
    public static TweenProperty<Dot> XProperty { get; } = new(dot => dot.X, (dot, x) => dot.X = x, "X");

    public static TweenProperty<Dot> YProperty { get; } = new(dot => dot.Y, (dot, y) => dot.Y = y, "Y");

    public float X { get; set; } = x;

    public float Y { get; set; }

    public static Dot[] Many(int count) => [.. Enumerable.Range(0, count).Select(_ => new Dot())];
}

internal static class DotTweens
{
    extension(TweenConfig<Dot> config)
    {
        public TweenValue? X { get => config[Dot.XProperty]; set => config[Dot.XProperty] = value; }

        public TweenValue? Y { get => config[Dot.YProperty]; set => config[Dot.YProperty] = value; }
    }
}
