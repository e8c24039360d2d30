using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Phasor.Tests;

[Category("Quick")]
[Parallelizable]
public sealed class PortableMathTests
{
    private const int Samples = 20_000;

    private static readonly double[] Specials =
    [
        0, double.NegativeZero, 1, -1, 0.5, -0.5, 2, -2, 3, -3, 1e30, -1e30, double.Epsilon, -double.Epsilon, float.Epsilon, float.MaxValue,
        double.MaxValue, double.MinValue, double.PositiveInfinity, double.NegativeInfinity, double.NaN,
    ];

    // The last column is a hash of the results' bits. Recordings depend on them, so it changes only with an upgrade step.
    private static readonly Function[] Functions =
    [
        new("Sin", (x, _) => PortableMath.Sin(x), (x, _) => PortableMath.Sin(x), (x, _) => Math.Sin(x), 1, "C1E35473663A"),
        new("Cos", (x, _) => PortableMath.Cos(x), (x, _) => PortableMath.Cos(x), (x, _) => Math.Cos(x), 1, "57714B4BDD52"),
        new("Tan", (x, _) => PortableMath.Tan(x), (x, _) => PortableMath.Tan(x), (x, _) => Math.Tan(x), 3, "17256E7645F0"),
        new("Asin", (x, _) => PortableMath.Asin(x), (x, _) => PortableMath.Asin(x), (x, _) => Math.Asin(x), 3, "A53B667CD5D9"),
        new("Acos", (x, _) => PortableMath.Acos(x), (x, _) => PortableMath.Acos(x), (x, _) => Math.Acos(x), 3, "5032E4CCB6E0"),
        new("Atan", (x, _) => PortableMath.Atan(x), (x, _) => PortableMath.Atan(x), (x, _) => Math.Atan(x), 2, "14D365F88C73"),
        new("Atan2", PortableMath.Atan2, PortableMath.Atan2, Math.Atan2, 2, "EFFE896282D3"),
        new("Exp", (x, _) => PortableMath.Exp(x), (x, _) => PortableMath.Exp(x), (x, _) => Math.Exp(x), 1, "A0D83FDAE080"),
        new("Exp2", (x, _) => PortableMath.Exp2(x), (x, _) => PortableMath.Exp2(x), (x, _) => double.Exp2(x), 1, "580CDD48C086"),
        new("Log", (x, _) => PortableMath.Log(x), (x, _) => PortableMath.Log(x), (x, _) => Math.Log(x), 1, "EB47C5D9DB9B"),
        new("Log2", (x, _) => PortableMath.Log2(x), (x, _) => PortableMath.Log2(x), (x, _) => Math.Log2(x), 1, "7A446330E742"),
        new("Log10", (x, _) => PortableMath.Log10(x), (x, _) => PortableMath.Log10(x), (x, _) => Math.Log10(x), 2, "7D93203F8D7C"),
        new("Pow", PortableMath.Pow, PortableMath.Pow, Math.Pow, 1, "E2DD141A833E"),
        new("Tanh", (x, _) => PortableMath.Tanh(x), (x, _) => PortableMath.Tanh(x), (x, _) => Math.Tanh(x), 3, "01FAC785C573"),
    ];

    [TestCaseSource(nameof(Functions))]
    public void AFunctionAgreesWithMath(Function function)
    {
        foreach (var (x, y) in Arguments())
        {
            double expected = function.Reference(x, y);
            double actual = function.OfDoubles(x, y);
            if (!IsNear(expected, actual, BitConverter.DoubleToInt64Bits(expected) - BitConverter.DoubleToInt64Bits(actual), function.Ulps))
                Assert.Fail($"{function}({x:R}, {y:R}) is {actual:R}, not {expected:R}.");

            float rounded = (float)function.Reference((float)x, (float)y);
            float single = function.OfFloats((float)x, (float)y);
            if (!IsNear(rounded, single, (long)BitConverter.SingleToInt32Bits(rounded) - BitConverter.SingleToInt32Bits(single), 1))
                Assert.Fail($"{function}({(float)x:R}f, {(float)y:R}f) is {single:R}, not {rounded:R}.");
        }

        static bool IsNear(double expected, double actual, long ulps, int most) => double.IsNaN(expected)
            ? double.IsNaN(actual)
            : double.IsNegative(expected) == double.IsNegative(actual) && Math.Abs(ulps) <= (double.IsInfinity(expected) ? 0 : most);
    }

    [TestCaseSource(nameof(Functions))]
    public void AFunctionGivesTheSameBitsEverywhere(Function function)
    {
        var results = Arguments().SelectMany(a => new[] { function.OfDoubles(a.X, a.Y), function.OfFloats((float)a.X, (float)a.Y) });

        Assert.That(Hash([.. results]), Is.EqualTo(function.Hash));
    }

    [Test]
    public void SinCosIsSinAndCos()
    {
        foreach (var (x, _) in Arguments().Take(5000))
        {
            Assert.That(PortableMath.SinCos(x).Equals((PortableMath.Sin(x), PortableMath.Cos(x))));
            Assert.That(PortableMath.SinCos((float)x).Equals((PortableMath.Sin((float)x), PortableMath.Cos((float)x))));
        }
    }

    [Test]
    public void AResultThatFitsIsExact()
    {
        for (int value = 2; value < 40; value++)
        {
            int power = 1;
            for (long exact = value; exact < 1L << 53; exact *= value, power++)
            {
                Assert.That(PortableMath.Pow((double)value, power), Is.EqualTo((double)exact));
                if (exact < 1 << 24)
                    Assert.That(PortableMath.Pow(value, (float)power), Is.EqualTo((float)exact));
                if (value == 10)
                    Assert.That(PortableMath.Log10((double)exact), Is.EqualTo(power));
            }
        }

        for (int power = -1074; power < 1024; power++)
        {
            Assert.That(PortableMath.Exp2((double)power), Is.EqualTo(Math.ScaleB(1, power)));
            Assert.That(PortableMath.Log2(Math.ScaleB(1, power)), Is.EqualTo(power));
            Assert.That(PortableMath.Exp2((float)power), Is.EqualTo(MathF.ScaleB(1, power)));
        }
    }

    [Test]
    public void LerpIsExactAtItsEndsAndBetweenEqualValues()
    {
        Assert.That(PortableMath.Lerp(1e8f, 0.1f, 1), Is.EqualTo(0.1f));
        Assert.That(PortableMath.Lerp(0.1f, 1e8f, 0), Is.EqualTo(0.1f));
        Assert.That(PortableMath.Lerp(new Vector2(0.7f), new Vector2(0.7f), 0.3f), Is.EqualTo(new Vector2(0.7f)));
    }

    [Test]
    public void QuarterTurnsAreExact()
    {
        Assert.That(PortableMath.CreateRotation(MathF.PI / 2), Is.EqualTo(new Matrix3x2(0, 1, -1, 0, 0, 0)));
        Assert.That(PortableMath.CreateRotation(-3 * MathF.PI, new(1, 2)), Is.EqualTo(new Matrix3x2(-1, 0, 0, -1, 2, 4)));
    }

    [Test]
    public void VectorsAndMatricesAgreeWithSystemNumericsAndGiveTheSameBitsEverywhere()
    {
        var random = new RandomSource(1);
        List<double> results = [];
        for (int i = 0; i < 200; i++)
        {
            var a = Next<Vector4>();
            var b = Next<Vector4>();
            var point = a.AsVector2();
            var axis = Vector3.Normalize(b.AsVector3());
            var flat = Next<Matrix3x2>();
            var first = Next<Matrix4x4>();
            var second = Next<Matrix4x4>();
            Compare(PortableMath.Lerp(a.X, a.Y, a.Z), float.Lerp(a.X, a.Y, a.Z));
            Compare(PortableMath.Lerp(point, b.AsVector2(), a.Z), Vector2.Lerp(point, b.AsVector2(), a.Z));
            Compare(PortableMath.Lerp(a.AsVector3(), axis, a.W), Vector3.Lerp(a.AsVector3(), axis, a.W));
            Compare(PortableMath.Lerp(a, b, a.Z), Vector4.Lerp(a, b, a.Z));
            Compare(PortableMath.Transform(point, flat), Vector2.Transform(point, flat));
            Compare(PortableMath.TransformNormal(point, flat), Vector2.TransformNormal(point, flat));
            Compare(PortableMath.Transform(a, first), Vector4.Transform(a, first));
            Compare(PortableMath.Reflect(point, axis.AsVector2()), Vector2.Reflect(point, axis.AsVector2()));
            Compare(PortableMath.CreateRotation(b.X, point), Matrix3x2.CreateRotation(b.X, point));
            Compare(PortableMath.CreateFromAxisAngle(axis, a.X), Matrix4x4.CreateFromAxisAngle(axis, a.X));
            Compare(PortableMath.Multiply(first, second), first * second);
        }

        Assert.That(Hash([.. results]), Is.EqualTo("79FB9AC757CA"));

        T Next<T>() where T : struct => RandomFloats<T>(random);

        void Compare<T>(T actual, T expected) where T : struct
        {
            Assert.That(Floats(actual), Is.EqualTo(Floats(expected)).Within(1e-5));
            results.AddRange(Floats(actual));
        }
    }

    // PortableMath has no twins of these, because .NET computes them without fusing or the system's library. This notices if that ends.
    [Test]
    public void WhatTheEngineTakesFromDotNetGivesTheSameBitsEverywhere()
    {
        var random = new RandomSource(2);
        List<double> results = [];
        for (int i = 0; i < 200; i++)
        {
            var a = RandomFloats<Vector2>(random);
            var b = RandomFloats<Vector2>(random);
            var matrix = RandomFloats<Matrix3x2>(random);
            Matrix3x2.Invert(matrix, out var inverse);
            results.AddRange([.. Floats(inverse), .. Floats(matrix * RandomFloats<Matrix3x2>(random)), .. Floats(Vector2.Normalize(a))]);
            results.AddRange([Vector2.Dot(a, b), Vector2.Cross(a, b), Vector2.Distance(a, b), RandomFloats<Vector4>(random).Length()]);
            results.AddRange([float.Hypot(a.X, a.Y), double.Hypot(a.X, a.Y), float.CosPi(b.X), double.SinPi(b.X), double.CosPi(b.Y)]);
        }

        Assert.That(Hash([.. results]), Is.EqualTo("20F7172A3282"));
    }

    private static IEnumerable<(double X, double Y)> Arguments()
    {
        foreach (double x in Specials)
        {
            foreach (double y in Specials)
                yield return (x, y);
        }

        var random = new RandomSource(7);
        for (int i = 0; i < Samples; i++)
        {
            yield return (i % 7) switch
            {
                0 => (Within(1), Within(1)),
                1 => (Within(10), Within(30)),
                2 => (Within(760), Math.Round(Within(100))),
                3 => (1 + Within(0.4), Within(2000)),
                4 => (Math.Round(Within(1e6)) * (Math.PI / 2), Within(1)),
                5 => (Math.ScaleB(Within(1), random.Between(-150, 128)), Within(2)),
                _ => (Math.ScaleB(Within(1), random.Between(-1074, 1023)), Math.ScaleB(Within(1), random.Between(-1074, 1023))),
            };
        }

        double Within(double most) => ((long)random.NextBits() >> 10) * (most / (1L << 53));
    }

    private static T RandomFloats<T>(RandomSource random) where T : struct
    {
        T value = default;
        foreach (ref float part in MemoryMarshal.Cast<T, float>(new Span<T>(ref value)))
            part = random.FloatBetween(-2, 2);
        return value;
    }

    private static double[] Floats<T>(T value) where T : struct => [.. MemoryMarshal.Cast<T, float>(new Span<T>(ref value))];

    // Processors differ in the sign that they give a NaN.
    private static string Hash(double[] results)
    {
        double[] plain = Array.ConvertAll(results, result => double.IsNaN(result) ? double.NaN : result);
        return Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(plain.AsSpan())), 0, 6);
    }

    public sealed record Function(
        string Name,
        Func<float, float, float> OfFloats,
        Func<double, double, double> OfDoubles,
        Func<double, double, double> Reference,
        int Ulps,
        string Hash)
    {
        public override string ToString() => Name;
    }
}
