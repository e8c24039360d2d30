using System.Numerics;
using System.Runtime.CompilerServices;
using Phasor;

namespace Bunnymark;

/// <summary>A scene that is timed. Every engine that is compared draws the same random numbers.</summary>
public abstract class Workload : Scene
{
    internal static readonly OrderedDictionary<string, Func<Workload>> All = new()
    {
        ["one"] = () => new Bunnies(),
        ["eight"] = () => new Bunnies(textures: 8),
        ["transformed"] = () => new Bunnies(transformed: true),
        ["particles"] = () => new Particles(),
        ["blitter"] = () => new Bobs(),
        ["tweens"] = () => new YoyoTweens(),
        ["arcade"] = () => new Bodies(),
        ["horde"] = () => new Horde(),
        ["pyramid"] = () => new Pyramid(),
        ["rain"] = () => new Rain(),
        ["ragdolls"] = () => new Ragdolls(),
        ["sleepers"] = () => new Sleepers(),
        ["tilemap"] = () => new Tiles(),
        ["sorted"] = () => new SortedBunnies(),
        ["nested"] = () => new NestedBunnies(),
        ["animated"] = () => new AnimatedBunnies(),
        ["offscreen"] = () => new FarBunnies(),
        ["lit"] = () => new LitBunnies(),
        ["filtered"] = () => new FilteredBunnies(),
        ["gpulayer"] = () => new GpuSprites(),
        ["texts"] = () => new Texts(),
        ["churn"] = () => new Churn(),
    };

    private uint _seed = 1;

    protected Options Options { get; private set; } = null!;

    protected int Count => Options.Sprites;

    private Action<Action> MeasureSetUp { get; set; } = null!;

    public static Workload Make(Options options, Action<Action> measureSetUp)
    {
        var workload = All[options.Variant]();
        workload.Options = options;
        workload.MeasureSetUp = measureSetUp;
        return workload;
    }

    /// <summary>Moves by a velocity, and turns that round outside the screen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Vector2 Bounce(Vector2 position, ref Vector2 velocity, float seconds)
    {
        // One axis at a time, as in Phaser's version. A browser's interpreter takes as long over a vector times a number as over a sprite.
        position = new(position.X + velocity.X * seconds, position.Y + velocity.Y * seconds);
        if (position.X is < 0 or > 800)
            velocity.X = -velocity.X;
        if (position.Y is < 0 or > 600)
            velocity.Y = -velocity.Y;
        return position;
    }

    protected sealed override void Create() => MeasureSetUp(Build);

    protected abstract void Build();

    protected string AddBunnyTexture(int number = 0)
    {
        var (width, height) = Options.Mode == "full" ? (8, 8) : (26, 37);
        var color = new Color((byte)(255 - 30 * number), 128, (byte)(40 + 30 * number));
        return Textures.Add($"bunny{number}", new PixelBuffer(width, height, color)).Key;
    }

    protected Vector2 NextVelocity() => new(500 * Next() - 250, 500 * Next() - 250);

    protected float Next()
    {
        _seed = _seed * 1664525 + 1013904223;
        return (_seed >> 8) / (float)(1 << 24);
    }
}
