using System.Numerics;
using Phasor;
using Phasor.Geometry;
using Phasor.RigidBodies;

namespace Racer;

/// <summary>The grass, and the trees and plants on it. A fixed set of images is moved to wherever the camera is.</summary>
public sealed class Countryside
{
    public const int FrameSize = 192;

    private const int Columns = 5, Rows = 3, PropsPerCell = 14, TrunkRadius = 34, CrownRadius = 74;

    // Frames of the scenery sheet. The shadow is the last.
    private const int Trees = 4, Plants = 3, ShadowFrame = Trees + Plants;

    private static readonly ShapeSettings Wood = new() { Bounce = 0.35f };

    private readonly Track _track;
    private readonly long _seed;
    private readonly TileSprite _grass;
    private readonly RandomSource _random = new(0);
    private readonly (Cell? Cell, Prop[] Props)[] _plots = new (Cell?, Prop[])[Columns * Rows];

    public Countryside(Scene scene, Track track, long seed)
    {
        _track = track;
        _seed = seed;
        _grass = scene.Add.TileSprite(0, 0, Columns * PieceKind.Size, Rows * PieceKind.Size, "grass").SetDepth(Depths.Grass);
        for (int i = 0; i < _plots.Length; i++)
            _plots[i].Props = [.. Enumerable.Range(0, PropsPerCell).Select(index => MakeProp(scene, index))];
    }

    public void Surround(Vector2 point)
    {
        var middle = Cell.At(point);
        _grass.TilePosition = _grass.Position = middle.Center;

        for (int i = 0; i < _plots.Length; i++)
        {
            // A cell always maps to the same plot, so only those that have just come into range are planted again.
            var cell = new Cell(middle.Column + i % Columns - Columns / 2, middle.Row + i / Columns - Rows / 2);
            ref var plot = ref PlotOf(cell);
            if (plot.Cell == cell)
                continue;

            plot.Cell = cell;
            _random.Reseed(_seed + cell.Row * 1_000_003L + cell.Column);
            float woodedness = _random.FloatBetween(0.15f, 0.75f);
            foreach (var prop in plot.Props)
                Plant(prop, cell, isTree: _random.Chance(woodedness));
        }
    }

    private static Prop MakeProp(Scene scene, int index)
    {
        // A shape keeps its size, so each prop is always the same size of tree.
        float treeScale = PortableMath.Lerp(0.6f, 1, index / (PropsPerCell - 1f));
        var trunk = scene.RigidBodies.World.AddBody(0, 0, RigidBodyKind.Static).AddCircle(TrunkRadius * treeScale, settings: Wood);
        var image = scene.Add.Image(0, 0, "scenery");
        var shadow = scene.Add.Image(0, 0, "scenery", ShadowFrame).SetDepth(Depths.Shadows);
        return new(image, shadow, scene.Lights.AddShadow(new Circle(0, 0, CrownRadius), image), new(trunk), treeScale);
    }

    private ref (Cell? Cell, Prop[] Props) PlotOf(Cell cell) =>
        ref _plots[GameMath.Wrap(cell.Column, 0, Columns) + Columns * GameMath.Wrap(cell.Row, 0, Rows)];

    private void Plant(Prop prop, Cell cell, bool isTree)
    {
        // Trunks keep clear of the edges, and so of the road in the next cell.
        var at = cell.Center + (PieceKind.Size - (isTree ? 110 : 0)) * new Vector2(_random.Fraction() - 0.5f, _random.Fraction() - 0.5f);
        float scale = isTree ? prop.TreeScale : _random.FloatBetween(0.35f, 0.55f);
        float clearance = PieceKind.RoadWidth / 2 + 50 + scale * FrameSize / 2;
        bool hasRoom = _track.PieceAt(at) is not { } piece || Vector2.Distance(piece.Nearest(at).Position, at) > clearance;

        // Taller trees cover shorter ones.
        prop.Image.SetFrame(isTree ? _random.Between(0, Trees - 1) : Trees + _random.Between(0, Plants - 1))
            .SetPosition(at.X, at.Y).SetScale(scale).SetAngle(_random.Between(-25, 25))
            .SetDepth(isTree ? Depths.Treetops + scale : Depths.Plants).SetVisible(hasRoom);
        prop.Shadow.SetPosition(at.X + 18 * scale, at.Y + 26 * scale).SetScale(scale).SetVisible(hasRoom && isTree);
        prop.Caster.Enabled = hasRoom && isTree;
        if (hasRoom && isTree)
            prop.Trunk.Stand(at);
        else
            prop.Trunk.Remove();
    }

    private readonly record struct Prop(Image Image, Image Shadow, ShadowCaster Caster, Furniture Trunk, float TreeScale);
}
