using System.Numerics;

namespace Phasor.Tweens;

/// <summary>Gives each of a tween's targets its own delay, by how many places it lies from one of them.</summary>
public static class Stagger
{
    /// <summary>Makes a stagger in which each place adds a delay in milliseconds.</summary>
    /// <param name="each">The milliseconds for each place.</param>
    /// <param name="from">The target that goes first.</param>
    /// <param name="ease">Spreads the same span of delays unevenly.</param>
    /// <param name="start">Is added to every delay.</param>
    public static PerTarget<double> Each(double each, StaggerFrom from = default, Ease? ease = null, double start = 0)
    {
        Guard.NotNegative(each, nameof(each));
        return new((index, count) => start + each * Eased(from.Distance(index, count, 1), count - 1, ease));
    }

    /// <summary>
    /// Makes a stagger in which the targets fill a grid row by row, and each cell of straight-line distance adds some milliseconds.
    /// </summary>
    /// <param name="each">The milliseconds for each cell.</param>
    /// <param name="columns">The width of the grid.</param>
    /// <param name="rows">Its height.</param>
    /// <param name="from">The target that goes first.</param>
    /// <param name="ease">Spreads the same span of delays unevenly.</param>
    /// <param name="start">Is added to every delay.</param>
    public static PerTarget<double> Grid(
        double each, int columns, int rows, StaggerFrom from = default, Ease? ease = null, double start = 0)
    {
        Guard.NotNegative(each, nameof(each));
        int cells = checked(Guard.Positive(columns, nameof(columns)) * Guard.Positive(rows, nameof(rows)));
        return new((index, count) => count <= cells
            ? start + each * Eased(from.Distance(index, columns, rows), from.Furthest(columns, rows), ease)
            : throw new ArgumentException($"A grid of {columns} by {rows} has no room for {count} targets.", nameof(rows)));
    }

    /// <summary>Makes a stagger whose delays, in milliseconds, run from one time to another, however many targets there are.</summary>
    /// <param name="first">The delay of the target that goes first, in milliseconds.</param>
    /// <param name="last">The delay of one that is as far from it as can be.</param>
    /// <param name="from">The target that goes first.</param>
    /// <param name="ease">Spreads the delays unevenly.</param>
    /// <param name="start">Is added to every delay.</param>
    public static PerTarget<double> Range(double first, double last, StaggerFrom from = default, Ease? ease = null, double start = 0) =>
        new((index, count) =>
        {
            double span = from == StaggerFrom.Center ? (count - 1) / 2.0 : count - 1;
            return start + first + (span == 0 ? 0 : (last - first) * Eased(from.Distance(index, count, 1), span, ease) / span);
        });

    // An ease that swings back before its start must not make a delay negative.
    private static double Eased(double distance, double span, Ease? ease) =>
        ease is null || span == 0 ? distance : span * Math.Max(0, ease.Apply((float)(distance / span)));
}

/// <summary>The target that a <see cref="Stagger"/> spreads from: the first, the last, the middle, or one by its index.</summary>
public readonly record struct StaggerFrom
{
    private readonly int _index;
    private readonly float _share;

    private StaggerFrom(int index, float share)
    {
        _index = index;
        _share = share;
    }

    /// <summary>The first target, which is the default.</summary>
    public static StaggerFrom First => default;

    /// <summary>The last target.</summary>
    public static StaggerFrom Last => new(0, 1);

    /// <summary>The middle, which may lie between two targets.</summary>
    public static StaggerFrom Center => new(0, 0.5f);

    /// <summary>The target with an index.</summary>
    public static implicit operator StaggerFrom(int index) => new(Guard.NotNegative(index, nameof(index)), 0);

    internal double Distance(int index, int columns, int rows) => Vector2.Distance(CellOf(index, columns), Origin(columns, rows));

    internal double Furthest(int columns, int rows) =>
        Vector2.Max(Origin(columns, rows), new Vector2(columns - 1, rows - 1) - Origin(columns, rows)).Length();

    private static Vector2 CellOf(int index, int columns) => new(index % columns, index / columns);

    private Vector2 Origin(int columns, int rows) => _index < columns * rows
        ? CellOf(_index, columns) + _share * new Vector2(columns - 1, rows - 1)
        : throw new ArgumentException($"A stagger cannot spread from target {_index}, because there are only {columns * rows}.");
}
