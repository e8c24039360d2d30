using System.Numerics;
using Phasor.Geometry;
using Phasor.Rendering;
using Phasor.Tilemaps;

namespace Phasor.Navigation;

/// <summary>A map of cells with costs, to find paths on with A*. One that is made from tile layers follows their edits.</summary>
/// <example><code>var path = new NavGrid(map.GetLayer("Walls")).FindPath(hero.Position, pointer.WorldPosition);</code></example>
public sealed class NavGrid : NavSpace
{
    /// <summary>The cost of a cell that cannot be entered.</summary>
    public const float Wall = float.PositiveInfinity;

    /// <summary>The greatest cost of a cell that can be entered.</summary>
    public const float MaxCost = 100_000;

    private const int BlockSide = 16;

    private readonly CostSource _source;
    private readonly Dictionary<(int X, int Y), float> _ownCosts = [];
    private readonly Dictionary<(int X, int Y), long> _blockVersions = [];
    private CostMap _map;
    private long _sourceVersion, _version;
    private Matrix3x2 _toMap, _placement, _toWorld, _toLattice;

    /// <summary>Makes a grid of a tile layer, in any orientation.</summary>
    public NavGrid(TilemapLayer layer, NavGridConfig? config = null) : this([layer], config)
    {
    }

    /// <summary>Makes a grid of layers that lie on each other. A cell costs as much as its most costly tile.</summary>
    public NavGrid(IEnumerable<TilemapLayer> layers, NavGridConfig? config = null) : this(new LayerCosts(layers, config?.TileCost), config)
    {
    }

    /// <summary>Makes a grid whose costs a function gives, by column and row. Call <see cref="Refresh"/> when its answers change.</summary>
    public NavGrid(MapGrid shape, Func<int, int, float> costOf, NavGridConfig? config = null)
        : this(new FunctionCosts(shape, costOf), config)
    {
    }

    /// <summary>Makes a grid of square cells from rows of costs. Call <see cref="Refresh"/> when you have changed the array.</summary>
    public NavGrid(float[,] rows, float cellSize, NavGridConfig? config = null)
        : this(new MapGrid(rows.GetLength(1), rows.GetLength(0), new(cellSize)), (x, y) => rows[y, x], config)
    {
    }

    private NavGrid(CostSource source, NavGridConfig? config)
    {
        _source = source;
        Config = config ?? new();
        _map = Build();
    }

    /// <summary>The grid's settings: who walks on it, and how.</summary>
    public NavGridConfig Config { get; }

    /// <summary>How far the grid is moved in the world, in pixels. That of a layer also follows the layer. Defaults to none.</summary>
    public Vector2 Offset { get; set => field = Guard.Finite(value); }

    /// <summary>The grid's columns and rows.</summary>
    public PixelRect Bounds => Map.Lattice.Cells;

    /// <inheritdoc/>
    public override long Version
    {
        get
        {
            CatchUp();
            return _version;
        }
    }

    internal CostMap Map
    {
        get
        {
            CatchUp();
            return _map;
        }
    }

    /// <summary>The version when it last caught up.</summary>
    internal long KnownVersion => _version;

    internal float CellWidth { get; private set; }

    internal NodeTable RangeTable => field ??= new();

    /// <summary>What a cell costs to enter. Off the map, that is <see cref="Wall"/>.</summary>
    public float GetCost(int x, int y) => Map.Ground[IndexOf(x, y)];

    /// <summary>Gives a cell a cost of its own, as for a closed door or a unit; or with null, that of its tile again.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The cell is off the map, or the cost is negative, NaN or too great.</exception>
    public void SetCost(int x, int y, float? cost)
    {
        if (!Map.Lattice.Holds(x, y))
            throw new ArgumentOutOfRangeException(nameof(x), $"The cell ({x}, {y}) is off the grid, which is {Bounds}.");

        if (cost is { } own)
            _ownCosts[(x, y)] = Checked(own, x, y);
        else
            _ownCosts.Remove((x, y));
        Refresh(new(x, y, 1, 1));
    }

    /// <summary>Asks for the costs of some cells again; by default, all.</summary>
    public void Refresh(PixelRect? cells = null) => Reread(Bounds.Intersection(cells ?? Bounds));

    /// <summary>The cell of an agent at a point of the world. It may be off the map.</summary>
    public (int X, int Y) GetCellAt(Vector2 point)
    {
        var (u, v) = Map.Lattice.Round(ToLattice(Guard.Finite(point, nameof(point))));
        return _map.Lattice.CellOf(u, v);
    }

    /// <summary>The point of the world where an agent stands in a cell.</summary>
    public Vector2 GetCenter(int x, int y) => PortableMath.Transform(
        Map.Lattice.Grid.CenterOf(x, y) + PortableMath.TransformNormal(_map.Middle, _toMap), _placement);

    /// <summary>Finds the cheapest path between two cells. The other arguments are as between two points.</summary>
    public NavPath FindPath((int X, int Y) from, (int X, int Y) to, PathOptions options = default, NavPath? into = null) =>
        FindPath(GetCenter(from.X, from.Y), GetCenter(to.X, to.Y), options, into);

    /// <inheritdoc/>
    public override bool IsWalkable(Vector2 point) => Map.IsOpen(IndexAt(point));

    /// <inheritdoc/>
    public override bool CanReach(Vector2 from, Vector2 to) =>
        IsWalkable(from) && _map.Regions.Of(IndexAt(from)) == _map.Regions.Of(IndexAt(to));

    /// <inheritdoc/>
    public override bool CanWalkStraight(Vector2 from, Vector2 to, float radius = 0) => GridLines.IsClear(
        Map.Lattice, _map.Costs, ToLattice(Guard.Finite(from, nameof(from))), ToLattice(Guard.Finite(to, nameof(to))), MarginFor(radius));

    /// <summary>Whether no wall lies between two points of the world, whatever the agent's size.</summary>
    public bool HasLineOfSight(Vector2 from, Vector2 to) => GridLines.IsClear(
        Map.Lattice, _map.Ground, ToLattice(Guard.Finite(from, nameof(from))) + _map.Middle,
        ToLattice(Guard.Finite(to, nameof(to))) + _map.Middle, GridLines.Hair);

    /// <summary>The cells that can be seen from one, walls included. If one open cell sees another, that one sees it too.</summary>
    /// <param name="from">The viewer's cell.</param>
    /// <param name="radius">How far it sees, in cells.</param>
    /// <param name="into">A set to fill, in place of making one.</param>
    public HashSet<(int X, int Y)> GetFieldOfView((int X, int Y) from, float radius, HashSet<(int X, int Y)>? into = null)
    {
        into ??= [];
        into.Clear();
        Guard.NotNegative(radius, nameof(radius));
        if (Map.Lattice.Holds(from.X, from.Y))
            new ShadowCaster(_map, IndexOf(from.X, from.Y), radius, into).Run();
        return into;
    }

    /// <summary>The cells that a unit can move to, as in a tactics game.</summary>
    /// <param name="from">The unit's cell, which may itself be a wall, as where units block each other.</param>
    /// <param name="budget">The most that the way may cost.</param>
    /// <param name="into">A range to fill, in place of making one.</param>
    public MovementRange GetRange((int X, int Y) from, float budget, MovementRange? into = null) =>
        (into ?? new()).Fill(this, from, Guard.NotNegative(budget, nameof(budget)));

    /// <summary>Draws the grid for debugging. It marks walls red, and cells by their costs from green through nothing to orange.</summary>
    public override void RenderDebug(DebugDraw debug)
    {
        foreach (int index in CellsInView(debug))
        {
            float cost = _map.Ground[index];
            Color color = cost == Wall ? 0xff4040 : cost > 1 ? 0xffa030 : 0x40e070;
            if (cost != 1)
                debug.Shape(
                    new Circle(CenterOf(index) - PortableMath.TransformNormal(_map.Middle, _toWorld), CellWidth / 5), color, filled: true);
        }
    }

    internal static float Checked(float cost, int x, int y) => cost is (>= 0 and <= MaxCost) or Wall
        ? cost
        : throw new ArgumentOutOfRangeException(
            nameof(cost), cost, $"The cost of cell ({x}, {y}) must be from 0 to {MaxCost}, or NavGrid.Wall.");

    internal VisibleCells CellsInView(DebugDraw debug) => new(Map.Lattice, debug.Camera?.WorldView.GetBounds(_toLattice));

    internal Vector2 ToLattice(Vector2 point) => PortableMath.Transform(point, _toLattice);

    internal Vector2 CenterOf(int index) => PortableMath.Transform(_map.Lattice.PointOf(index), _toWorld);

    internal int IndexOf(int x, int y) => _map.Lattice.Holds(x, y) ? _map.Lattice.IndexOf(x, y) : 0;

    internal int IndexAt(Vector2 point)
    {
        var (u, v) = _map.Lattice.Round(ToLattice(point));
        return _map.Lattice.At(u, v);
    }

    internal bool IsOnMap(Vector2 point)
    {
        var (x, y) = GetCellAt(point);
        return _map.Lattice.Holds(x, y);
    }

    // A body that just touches a wall is clear of it, and any agent fits along the middle of a corridor.
    internal float MarginFor(float radius) => Math.Clamp(radius / CellWidth - _map.Overhang - 0.01f, GridLines.Hair, 0.49f);

    // Paths leave no more room than the grid was made for, so a wider body would catch on the corners of square tiles.
    internal void CheckFits(float radius, GameObject owner)
    {
        CatchUp();
        int cells = (int)MathF.Ceiling(2 * radius / CellWidth - 0.01f);
        if (cells > 1 + 2 * _map.Overhang && _toWorld is { M12: 0, M21: 0 })
        {
            throw new InvalidOperationException(
                $"The body of {owner} is wider than the grid allows for. Make it a grid with AgentSize = {cells}, or lessen its Radius.");
        }
    }

    private protected override Search NewSearch() => new GridSearch(this);

    private float CostOf(int x, int y) =>
        _ownCosts.Count > 0 && _ownCosts.TryGetValue((x, y), out float own) ? own : Checked(_source.CostOf(x, y), x, y);

    private CostMap Build()
    {
        _map = new(new(_source.Grid, _source.Cells), Config, CostOf);
        _toMap = _map.Lattice.ToMap;
        _placement = default;
        _blockVersions.Clear();
        FollowBlocks(rereads: false);
        return _map;
    }

    private void CatchUp()
    {
        if (_source.Version != _sourceVersion && _source.Cells == _map.Lattice.Cells && _source.Grid == _map.Lattice.Grid)
            FollowBlocks(rereads: true);
        else if (_source.Version != _sourceVersion)
            Build();

        var placement = _source.ToWorld;
        placement.Translation += Offset;
        if (placement == _placement)
            return;

        _placement = placement;
        _toWorld = Matrix3x2.CreateTranslation(_map.Middle) * _toMap * placement;
        if (!Matrix3x2.Invert(_toWorld, out _toLattice))
            throw new InvalidOperationException("The grid's layer is scaled to nothing, so no point lies in it.");
        CellWidth = Math.Abs(_toWorld.GetDeterminant()) / Math.Max(_toWorld.X.Length(), _toWorld.Y.Length());
        _version++;
    }

    private void FollowBlocks(bool rereads)
    {
        var cells = _map.Lattice.Cells;
        for (int y = cells.Y & -BlockSide; y < cells.Bottom; y += BlockSide)
        {
            for (int x = cells.X & -BlockSide; x < cells.Right; x += BlockSide)
            {
                var block = new PixelRect(x, y, BlockSide, BlockSide);
                long version = _source.VersionOf(block);
                if (rereads && _blockVersions[(x, y)] != version)
                    Reread(block.Intersection(cells));
                _blockVersions[(x, y)] = version;
            }
        }

        _sourceVersion = _source.Version;
    }

    private void Reread(PixelRect cells)
    {
        for (int y = cells.Y; y < cells.Bottom; y++)
        {
            for (int x = cells.X; x < cells.Right; x++)
                _version += _map.Set(_map.Lattice.IndexOf(x, y), CostOf(x, y)) ? 1 : 0;
        }
    }
}
