using System.Globalization;
using System.Numerics;

namespace Phasor.Geometry;

/// <summary>Random numbers from a seed. A seed gives the same sequence on every platform and in every release.</summary>
/// <remarks>The generator is xoshiro256**, seeded by SplitMix64. It is not thread-safe, and not fit for secrets.</remarks>
public sealed class RandomSource
{
    private const string SavePrefix = "1:";
    private const int WordDigits = 16;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private ulong _a, _b, _c, _d;

    /// <summary>Makes a source with a seed that differs from run to run.</summary>
    public RandomSource() : this(NewSeed())
    {
    }

    /// <summary>Makes a source from a seed.</summary>
    /// <param name="seed">Any number.</param>
    /// <param name="stream">Picks one of many unrelated sequences of the same seed.</param>
    public RandomSource(long seed, int stream = 0) => Reseed(seed, stream);

    /// <summary>A seed that differs from run to run, short enough to note down.</summary>
    public static long NewSeed() => Guid.NewGuid().GetHashCode() & int.MaxValue;

    /// <summary>Restarts the random sequence, as a new source with these arguments would.</summary>
    public void Reseed(long seed, int stream = 0)
    {
        ulong counter = (ulong)seed ^ Scramble((uint)stream);
        _a = Scramble(counter + GoldenRatio);
        _b = Scramble(counter + unchecked(2 * GoldenRatio));
        _c = Scramble(counter + unchecked(3 * GoldenRatio));
        _d = Scramble(counter + unchecked(4 * GoldenRatio));
    }

    /// <summary>The next 64 random bits. Every other method is built on this one.</summary>
    public ulong NextBits()
    {
        ulong result = PeekBits();
        ulong carried = _b << 17;
        _c ^= _a;
        _d ^= _b;
        _b ^= _c;
        _a ^= _d;
        _c ^= carried;
        _d = BitOperations.RotateLeft(_d, 45);
        return result;
    }

    /// <summary>What <see cref="NextBits"/> would give, without using it up.</summary>
    public ulong PeekBits() => BitOperations.RotateLeft(_b * 5, 7) * 9;

    /// <summary>A random number from 0 up to but not including 1.</summary>
    public float Fraction() => (NextBits() >> 40) / (float)(1 << 24);

    /// <summary>A random whole number from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public int Between(int min, int max)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(max, min);

        // With 64 bits over a range of at most 32, the bias is below one part in four billion.
        return (int)(min + (long)Math.BigMul(NextBits(), (ulong)((long)max - min + 1), out _));
    }

    /// <summary>A random number between <paramref name="min"/> and <paramref name="max"/>.</summary>
    public float FloatBetween(float min, float max) =>
        (float)(Guard.Finite(min, nameof(min)) + ((double)Guard.Finite(max, nameof(max)) - min) * Fraction());

    /// <summary>Returns true with the given probability, from 0 (never) to 1 (always).</summary>
    public bool Chance(float probability) => Fraction() < Guard.Finite(probability, nameof(probability));

    /// <summary>Returns 1 or -1 at random.</summary>
    public int Sign() => Chance(0.5f) ? 1 : -1;

    /// <summary>A random angle in radians, from -π to π.</summary>
    public float Rotation() => FloatBetween(-MathF.PI, MathF.PI);

    /// <summary>A random vector of length 1 that points any way.</summary>
    public Vector2 Direction() => Angles.ToDirection(Rotation());

    /// <summary>Picks one of the items at random, each as likely as any other.</summary>
    public T Pick<T>(IReadOnlyList<T> items) =>
        items.Count > 0 ? items[Between(0, items.Count - 1)] : throw new ArgumentException("There is nothing to pick.", nameof(items));

    /// <summary>Picks one of the items at random, each as likely as its weight makes it.</summary>
    /// <param name="items">What to pick from.</param>
    /// <param name="weights">One per item: 0 or more, and not all 0.</param>
    public T WeightedPick<T>(IReadOnlyList<T> items, ReadOnlySpan<float> weights)
    {
        if (weights.Length != items.Count)
            throw new ArgumentException($"There are {items.Count} items but {weights.Length} weights.", nameof(weights));

        double total = 0;
        foreach (float weight in weights)
            total += Guard.NotNegative(weight, nameof(weights));
        if (total == 0)
            throw new ArgumentException("At least one weight must be above 0.", nameof(weights));

        double point = total * Fraction();
        double passed = weights[0];
        int index = 0;
        while (passed <= point)
        {
            index++;
            passed += weights[index];
        }

        return items[index];
    }

    /// <summary>Puts the items in a random order.</summary>
    public void Shuffle<T>(IList<T> items)
    {
        for (int last = items.Count - 1; last > 0; last--)
        {
            int other = Between(0, last);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    /// <summary>A new source seeded from this one, which it advances once. After that neither affects the other.</summary>
    public RandomSource Fork() => new((long)NextBits());

    /// <summary>The generator's current state as text, to put in a saved game.</summary>
    public string Save() => string.Create(CultureInfo.InvariantCulture, $"{SavePrefix}{_a:x16}{_b:x16}{_c:x16}{_d:x16}");

    /// <summary>Restores the generator's state, so that it goes on from where <see cref="Save"/> was called.</summary>
    /// <exception cref="FormatException">The text is not a saved state. The source is left as it was.</exception>
    public void Restore(string state)
    {
        ArgumentNullException.ThrowIfNull(state);
        Span<ulong> words = stackalloc ulong[4];
        bool valid = state.Length == SavePrefix.Length + words.Length * WordDigits
            && state.StartsWith(SavePrefix, StringComparison.Ordinal);
        for (int i = 0; valid && i < words.Length; i++)
        {
            var digits = state.AsSpan(SavePrefix.Length + i * WordDigits, WordDigits);
            valid = ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out words[i]);
        }

        if (!valid || !words.ContainsAnyExcept(0UL))
            throw new FormatException($"A saved random state is \"{SavePrefix}\" and 64 hexadecimal digits, not all 0.");
        _a = words[0];
        _b = words[1];
        _c = words[2];
        _d = words[3];
    }

    private static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
