using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class YSortTests : MapFixture
{
    private static readonly Color Red = 0xff0000, Green = 0x00ff00;

    [Test]
    public void WhatIsLowerIsDrawnAndHitInFrontAfterDepth([Values(0, 200)] int others)
    {
        using var game = Start();
        var layer = game.Scene.Add.Layer();
        layer.Children.SortByY = true;
        var red = game.Scene.Add.Rectangle(20, 24, 20, 20, Red).SetInteractive();
        var green = game.Scene.Add.Rectangle(20, 20, 20, 20, Green).SetInteractive();
        layer.Add([red, green, .. Enumerable.Range(0, others).Select(i => game.Scene.Add.Zone(0, -i, 1, 1))]);
        Color hit = default;
        red.Click += _ => hit = Red;
        green.Click += _ => hit = Green;
        (Color Shown, Color Hit) Front()
        {
            game.Click(20, 22);
            return (game.Snapshot()[20, 22], hit);
        }

        Assert.That(Front(), Is.EqualTo((Red, Red)));
        green.SortOffset = 5;
        Assert.That(Front(), Is.EqualTo((Green, Green)));
        red.Y += 2;
        Assert.That(Front(), Is.EqualTo((Red, Red)));
        green.Depth = 1;
        Assert.That((Front(), game.BytesAllocatedIn(3)), Is.EqualTo(((Green, Green), 0L)));
    }

    [TestCase("orthogonal", "")]
    [TestCase("isometric", "")]
    [TestCase("staggered", "staggeraxis='y' staggerindex='odd'")]
    [TestCase("hexagonal", "staggeraxis='x' staggerindex='even' hexsidelength='4'")]
    public void ASortedLayerAloneLooksAsItDid(string orientation, string more)
    {
        string text = Map(6, 5, $"{Sheet}</tileset>{Layer(6, 5, (x, y) => (uint)((x + 3 * y) % 8))}");
        using var game = Show(text.Replace("orientation=\"orthogonal\"", $"orientation='{orientation}' {more}"), out var map);
        Assert.That(map.Grid.Orientation.ToString(), Is.EqualTo(orientation).IgnoreCase);
        var before = game.Snapshot();

        map.CurrentLayer.SortWith(game.Scene.Add.Container(5, -9).SetScale(2));

        Assert.That(CountDifferent(game.Snapshot(), before), Is.Zero);
        map.Destroy();
        Assert.That(game.Snapshot().Ink, Is.Zero);
    }

    [Test]
    public void ASpritePassesBehindATreeAndItsCrown()
    {
        Files.With("tree.png", new PixelBuffer(16, 8, Green));
        using var game = Show(Map(3, 5, $"""
            <tileset firstgid="1" name="tree" tilewidth="8" tileheight="8"><image source="tree.png"/>
            <tile id="0"><properties><property name="sortRows" type="int" value="1"/></properties></tile></tileset>
            {Layer(3, 5, (_, _) => 0)}
            """), out var map);
        var actors = game.Scene.Add.Layer();
        var hero = actors.Children.Add(game.Scene.Add.Rectangle(12, 0, 8, 30, Red).SetOrigin(0.5f, 1));
        map.CurrentLayer.SortWith(actors).PutTilesAt([[1], [2]], 1, 1);
        (Color Crown, Color Trunk) From(float y)
        {
            hero.Y = y;
            game.Step();
            return (game.Snapshot()[12, 12], game.Snapshot()[12, 18]);
        }

        Assert.That((From(22), From(25)), Is.EqualTo(((Green, Green), (Red, Red))));
        Assert.That(game.BytesAllocatedIn(3), Is.Zero);
    }
}
