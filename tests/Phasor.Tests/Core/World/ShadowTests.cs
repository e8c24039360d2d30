using Phasor.Rendering;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class ShadowTests : GLFixture
{
    private const int Side = 200;

    [Test]
    public void ShadowsAgreeWithRayCasts([Range(1, 6)] int seed, [Values] bool castersAreLit)
    {
        using var game = Floor();
        var random = new RandomSource(seed);
        var area = new Rectangle(40, 40, 120, 120);
        var lights = game.Scene.Lights;
        var disc = new Circle(area.GetRandomPoint(random), 14);
        var wall = Line.FromRotation(area.GetRandomPoint(random), seed, 40);
        var box = new Rectangle(area.GetRandomPoint(random), new(30, 12));
        var star = Polygon.Star(default, 5, 8, 20);
        var carrier = game.Scene.Add.Container().SetScale(seed % 2 == 0 ? -1.3f : 1.3f, 0.9f).SetAngle(seed * 50);
        carrier.Position = area.GetRandomPoint(random);
        var casters = new[] { lights.AddShadow(disc), lights.AddShadow(wall), lights.AddShadow(box), lights.AddShadow(star, carrier) };
        foreach (var caster in casters)
            caster.Lit = castersAreLit;
        game.Scene.Cameras.Main.SetZoom(1.2f).SetScroll(7, -5).Angle = 20;

        AssertAgreesWithRays(
            game, random,
            [Polygon.Regular(disc.Center, 200, 14), new(wall.Start, wall.End), box.ToPolygon(), star.Transform(carrier.WorldTransform)]);
    }

    [Test]
    public void CollidingTilesCastShadowsAsTheyAreNow(
        [Values(MapOrientation.Orthogonal, MapOrientation.Isometric, MapOrientation.Hexagonal)] MapOrientation orientation)
    {
        using var game = Floor();
        var random = new RandomSource(4);
        var layer = game.Scene.Add.Tilemap(MapData.Blank(10, 10, 20, 20, orientation)).CurrentLayer;
        layer.SetCollision(1).Fill(1);
        game.Scene.Lights.AddTileShadows(layer);
        game.Step();
        layer.WeightedRandomize(random, [(0, 8), (1, 1)]);

        AssertAgreesWithRays(
            game, random,
            [.. layer.GetTilesWithin(filter: TileFilter.Colliding).Select(tile => new Polygon(layer.GetTileCorners(tile.X, tile.Y)))]);
    }

    [TestCase(true, 1)]
    [TestCase(false, 0)]
    public void CasterIsLitOrLiesInItsOwnShadow(bool isLit, int inside)
    {
        using var game = Floor();
        game.Scene.Lights.AddShadow(game.Scene.Add.Zone(100, 100, 40, 40)).Lit = isLit;
        var light = Lamp(game, new(20, 100));
        int At(int x) => game.Snapshot()[x, 100].R / 200;

        Assert.That((At(70), At(110), At(130)), Is.EqualTo((1, inside, 0)));
        light.CastsShadows = false;
        Assert.That(At(130), Is.EqualTo(1));
        light.CastsShadows = true;
        light.X = 100;
        Assert.That((At(110), At(130)), Is.EqualTo((1, 0)), "A light that is inside stays there.");
    }

    [Test]
    public void SoftEdgeIsAsWideAsTheLampsSizeMakesIt()
    {
        using var game = Floor();
        game.Scene.Lights.AddShadow(new Line(70, 100, 70, 400));
        game.Scene.Lights.AddLight(20, 100, 5000, z: 500).ShadowSoftness = 8;

        // A lamp of radius 8, seen past an edge 50 away from 100 behind that, is hidden bit by bit over 16 pixels each way.
        var picture = game.Snapshot();
        double Seen(int aside) =>
            Enumerable.Range(166, 8).Average(x => (picture[x, 99 + aside].R + picture[x, 100 + aside].R) / 2.0 / picture[x, 70].R);

        Assert.That(new[] { -19, -8, 0, 8, 19 }.Select(Seen), Is.EqualTo([1, 0.75, 0.5, 0.25, 0]).Within(0.04));
    }

    [Test]
    public void OwnCasterAndSecondCameraGetTheirShadows()
    {
        using var game = Floor();
        var fence = game.Scene.Lights.AddShadow(new Fence());
        Lamp(game, new(20, 20));
        game.Scene.Cameras.Add(0, 100, Side, 100).SetScroll(50, 0);

        var picture = game.Snapshot();
        game.Scene.Lights.RemoveShadow(fence);

        var besideEdges = new[] { picture[99, 50], picture[100, 50], picture[49, 150], picture[50, 150] };
        Assert.That(besideEdges.Select(color => color.R / 200), Is.EqualTo([1, 0, 1, 0]));
        Assert.That(game.Snapshot()[100, 50].R, Is.GreaterThan(200));
    }

    private static Light Lamp(TestGame game, Vector2 at) => game.Scene.Lights.AddLight(at.X, at.Y, 1500, intensity: 3, z: 300);

    private static void AssertAgreesWithRays(TestGame game, RandomSource random, Polygon[] solids)
    {
        Vector2 lamp;
        do
            lamp = new Rectangle(60, 60, 80, 80).GetRandomPoint(random);
        while (solids.Any(solid => solid.Contains(lamp)));
        Lamp(game, lamp);
        var picture = game.Snapshot();
        var camera = game.Scene.Cameras.Main;
        var seen = new List<bool>();
        bool? Reaches(Vector2 point) =>
            solids.Any(solid => solid.Contains(point)) ? null : Raycast.ToPolygons(new(lamp, point), solids) is null;

        for (int i = 0; i < 1500; i++)
        {
            // Points within half a pixel of a shadow's edge are left out.
            int x = random.Between(0, Side - 1);
            int y = random.Between(0, Side - 1);
            var point = camera.GetWorldPoint(new(x + 0.5f, y + 0.5f));
            var around = Enumerable.Range(0, 8).Select(k => point + Angles.ToDirection(k * MathF.PI / 4) / 2);
            if (Reaches(point) is not { } reaches || around.Any(near => Reaches(near) != reaches))
                continue;
            Assert.That(picture[x, y].R, reaches ? Is.EqualTo(255) : Is.Zero, $"At {point}, with the light at {lamp}");
            seen.Add(reaches);
        }

        Assert.That(seen.CountBy(reaches => reaches).Select(count => count.Value), Has.Exactly(2).GreaterThan(20));
    }

    private TestGame Floor()
    {
        var game = NewGame(Side, Side);
        game.AddBlock(-500, -500, 1500, 1500, Color.White).SetLighting();
        game.Scene.Lights.AmbientColor = Color.Black;
        return game;
    }

    private sealed class Fence : ShadowCaster
    {
        protected override void Cast(ShadowMap map) => map.AddWall(new(100, map.Reach.Y - 5000), new(100, map.Reach.Y + 5000));
    }
}
