using System.Numerics;

namespace TrackBuilder.Model;

public enum TrackKind
{
    Empty,
    Buffer,
    Straight,
    Curve,
    Junction,
    Crossing,
}

/// <summary>The track, as a graph: each laid cell is joined to every laid neighbour, both ways.</summary>
public sealed class Railway
{
    public const int Size = 20;

    private readonly Dictionary<Square, Sides> _links = [];

    /// <summary>Raised for each cell that has been laid, removed, joined or parted.</summary>
    public event Action<Square>? Changed;

    public IReadOnlyCollection<Square> Laid => _links.Keys;

    public static bool Holds(Square square) => square is { Column: >= 0 and < Size, Row: >= 0 and < Size };

    public bool IsLaid(Square square) => _links.ContainsKey(square);

    public Sides LinksOf(Square square) => _links.GetValueOrDefault(square);

    public TrackKind KindOf(Square square) => BitOperations.PopCount((uint)LinksOf(square)) switch
    {
        _ when !IsLaid(square) => TrackKind.Empty,
        0 or 1 => TrackKind.Buffer,
        2 => LinksOf(square) == LinksOf(square).Opposite() ? TrackKind.Straight : TrackKind.Curve,
        3 => TrackKind.Junction,
        _ => TrackKind.Crossing,
    };

    /// <summary>The sides by which a train that has come in by one can leave. At a crossing it goes straight on.</summary>
    public Sides ExitsOf(Square square, Sides entrance) =>
        KindOf(square) == TrackKind.Crossing && entrance != Sides.None ? entrance.Opposite() : LinksOf(square) & ~entrance;

    /// <summary>Lays or removes a cell. Returns false if it was already so, or is off the grid.</summary>
    public bool Set(Square square, bool isLaid)
    {
        if (!Holds(square) || !(isLaid ? _links.TryAdd(square, Sides.None) : _links.Remove(square)))
            return false;

        var joined = Compass.All.Where(side => IsLaid(square.Beyond(side))).ToArray();
        foreach (var side in joined)
        {
            _links[square.Beyond(side)] ^= side.Opposite();
            if (isLaid)
                _links[square] |= side;
        }

        foreach (var side in joined.Append(Sides.None))
            Changed?.Invoke(square.Beyond(side));
        return true;
    }
}
