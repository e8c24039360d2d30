using System.Reflection;
using Phasor.Audio;

namespace Phasor.Tests;

/// <summary>Finds every property that a tween's config can be given, so that a new one is tested without being listed.</summary>
public sealed class BuiltInPropertyTests
{
    private static readonly Dictionary<Type, Func<Scene, object>> Targets = new()
    {
        [typeof(TileSprite)] = scene => scene.Add.TileSprite(0, 0, 64, 32, "box"),
        [typeof(ArcShape)] = scene => scene.Add.Arc(0, 0, 10, 0, 90),
        [typeof(StarShape)] = scene => scene.Add.Star(0, 0, 5, 4, 8),
        [typeof(Text)] = scene => scene.Add.Text(0, 0, "eight in"),
        [typeof(Camera)] = scene => scene.Cameras.Main,
        [typeof(Scene)] = scene => scene,
        [typeof(Light)] = scene => scene.Lights.AddLight(),
        [typeof(BlurFilter)] = _ => new BlurFilter(),
        [typeof(GlowFilter)] = _ => new GlowFilter(),
        [typeof(ShadowFilter)] = _ => new ShadowFilter(),
        [typeof(BloomFilter)] = _ => new BloomFilter(),
        [typeof(VignetteFilter)] = _ => new VignetteFilter(),
        [typeof(PixelateFilter)] = _ => new PixelateFilter(),
        [typeof(ColorMatrixFilter)] = _ => new ColorMatrixFilter(ColorMatrix.Sepia),
        [typeof(DisplacementFilter)] = scene => new DisplacementFilter(scene.Textures["box"]),
        [typeof(BarrelFilter)] = _ => new BarrelFilter(),
        [typeof(BlockyFilter)] = _ => new BlockyFilter(),
        [typeof(BokehFilter)] = _ => new BokehFilter(),
        [typeof(OutlineFilter)] = _ => new OutlineFilter(),
        [typeof(ThresholdFilter)] = _ => new ThresholdFilter(),
        [typeof(WipeFilter)] = _ => new WipeFilter(),
        [typeof(ColorKeyFilter)] = _ => new ColorKeyFilter(Color.White),
        [typeof(GradientMapFilter)] = _ => new GradientMapFilter(new(Color.Black, Color.White)),
        [typeof(CompressorEffect)] = _ => new CompressorEffect(),
        [typeof(DelayEffect)] = _ => new DelayEffect(),
        [typeof(DistortionEffect)] = _ => new DistortionEffect(),
        [typeof(LowPassEffect)] = _ => new LowPassEffect(),
        [typeof(ReverbEffect)] = _ => new ReverbEffect(),
        [typeof(BlendFilter)] = scene => new BlendFilter(scene.Textures["box"]),
        [typeof(DuckingEffect)] = scene => new DuckingEffect(scene.Sound.Music),
        [typeof(Sound)] = scene => scene.Sound.Add("it"),
        [typeof(SoundBus)] = scene => scene.Sound.Music,
        [typeof(SoundManager)] = scene => scene.Sound,
    };

    // An extension property is compiled to static methods of its class. A frame switches, and does not glide.
    private static IEnumerable<TestCaseData> Setters =>
        from type in typeof(Game).Assembly.GetExportedTypes().Concat(typeof(Sound).Assembly.GetExportedTypes())
        from method in type.GetMethods(BindingFlags.Public | BindingFlags.Static)
        where method.Name is ['s', 'e', 't', '_', ..] and not "set_Frame"
            && method.GetParameters() is [_, var value] && value.ParameterType == typeof(TweenValue)
        let setter = Targets.Keys.Select(target => For(method, target)).First(fit => fit is not null)
        select new TestCaseData(setter).SetArgDisplayNames($"{TargetOf(setter).Name}.{method.Name[4..]}");

    [TestCaseSource(nameof(Setters))]
    public void MovesItsOwnPropertyOnlyAndSurvivesAnOvershoot(MethodInfo setter)
    {
        using var game = Hearing.With(0.01, _ => 0);
        object target = Targets[TargetOf(setter)](game.Scene);
        string name = setter.Name == "set_SceneTimeScale" ? nameof(Scene.TimeScale) : setter.Name[4..];
        var property = target.GetType().GetProperties().First(found => found.Name == name && found.CanWrite);
        var (start, middle, end) = WayOf(Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType, UnitOf(target, name));
        property.SetValue(target, middle);
        string[] halfway = Readings.Of(target);

        void PlayHalf(Ease ease)
        {
            property.SetValue(target, start);
            typeof(BuiltInPropertyTests).GetMethod(nameof(PlayHalfOf), BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(TargetOf(setter)).Invoke(null, [target, setter, end, ease]);
        }

        PlayHalf(Ease.Linear);

        Assert.That(Readings.Of(target), Is.EqualTo(halfway));
        Assert.That(() => PlayHalf(new(_ => -5000)), Throws.Nothing);
        Assert.That(() => PlayHalf(new(_ => 5000)), Throws.Nothing);
    }

    [Test]
    public void EachFlipTurnsItsOwnAxisAtTheYoyo([Values] bool upright)
    {
        using var game = Games.With();
        var image = game.Scene.Add.Image(0, 0, "box");
        game.Scene.Tweens.Add(image, new() { X = 9, FlipX = !upright, FlipY = upright, Duration = 100, Yoyo = true });

        game.Advance(150);

        Assert.That((image.FlipX, image.FlipY), Is.EqualTo((!upright, upright)));
    }

    private static void PlayHalfOf<T>(T target, MethodInfo setter, TweenValue end, Ease ease) where T : class
    {
        var tweens = new TweenManager();
        var config = new TweenConfig<T> { Duration = 100, Ease = ease };
        setter.Invoke(null, [config, end]);
        tweens.Add(target, config);
        tweens.Update(50);
    }

    private static (object Start, object Middle, TweenValue End) WayOf(Type type, float unit) => type.Name switch
    {
        nameof(Vector2) => (new Vector2(0.25f, 0.5f), new Vector2(0.5f, 0.75f), new Vector2(0.75f, 1)),
        nameof(Color) => (new Color(20, 40, 60, 80), new Color(70, 90, 110, 130), new Color(120, 140, 160, 180)),
        nameof(Int32) => (2, 4, 6),
        _ => (0.25f * unit, 0.5f * unit, 0.75f * unit),
    };

    // The ranges of these leave out the numbers below 1.
    private static float UnitOf(object target, string name) => (target, name) switch
    {
        (CompressorEffect, "Threshold") => -16,
        (AudioEffect, "Frequency" or "Decay" or "Time") => 1024,
        (AudioEffect, "Drive" or "Ratio") or (BlockyFilter, _) => 16,
        _ => 1,
    };

    private static Type TargetOf(MethodInfo setter) => setter.GetParameters()[0].ParameterType.GenericTypeArguments[0];

    private static MethodInfo? For(MethodInfo setter, Type target) => !setter.IsGenericMethod
        ? TargetOf(setter) == target ? setter : null
        : TargetOf(setter).GetGenericParameterConstraints().All(target.IsAssignableTo) ? setter.MakeGenericMethod(target) : null;
}
