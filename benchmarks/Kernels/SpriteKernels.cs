using System.Numerics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Phasor;
using Phasor.Geometry;
using Phasor.Tweens;

namespace Kernels;

[MemoryDiagnoser]
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class SpriteKernels : IDisposable
{
    private const int Count = 4096;

    private readonly Game _game = new(800, 600, new());
    private readonly RandomSource _random = new(1);
    private readonly Ease _sine = Ease.SineInOut, _plainSine = new(share => (1 - MathF.Cos(share * MathF.PI)) / 2);
    private readonly float[] _shares = new float[Count];
    private readonly GameObject[] _objects = new GameObject[Count], _sorted = new GameObject[Count];

    public SpriteKernels()
    {
        _game.Boot();
        var scene = _game.Scenes.Get<Scene>();
        for (int i = 0; i < Count; i++)
        {
            _objects[i] = scene.Add.Zone(i, i, 1, 1).SetRotation(_random.Rotation());
            _shares[i] = _random.Fraction();
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Transform")]
    public Vector2 PlainTransform()
    {
        Vector2 sum = default;
        foreach (var item in _objects)
        {
            var matrix = Matrix3x2.CreateScale(item.Scale) * Matrix3x2.CreateRotation(item.Rotation);
            sum += Vector2.Transform(Vector2.UnitX, matrix with { Translation = item.Position });
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Transform")]
    public Vector2 Transform()
    {
        Vector2 sum = default;
        foreach (var item in _objects)
            sum += Vector2.Transform(Vector2.UnitX, item.LocalTransform);
        return sum;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Ease")]
    public float PlainSineEase()
    {
        float sum = 0;
        foreach (float share in _shares)
            sum += _plainSine.Apply(share);
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Ease")]
    public float SineEase()
    {
        float sum = 0;
        foreach (float share in _shares)
            sum += _sine.Apply(share);
        return sum;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count), BenchmarkCategory("Sort")]
    public void PlainDepthSort()
    {
        ShuffleDepths();
        _objects.CopyTo(_sorted, 0);
        _sorted.AsSpan().Sort(static (a, b) => a.Depth.CompareTo(b.Depth));
    }

    /// <summary>Zones draw nothing, so the frame is little but the sort.</summary>
    [Benchmark(OperationsPerInvoke = Count), BenchmarkCategory("Sort")]
    public void DepthSort()
    {
        ShuffleDepths();
        _game.Redraw();
    }

    public void Dispose()
    {
        _game.Dispose();
        GC.SuppressFinalize(this);
    }

    private void ShuffleDepths()
    {
        foreach (var item in _objects)
            item.Depth = _random.FloatBetween(0, 600);
    }
}
