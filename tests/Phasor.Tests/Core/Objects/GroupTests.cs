namespace Phasor.Tests;

public sealed class GroupTests : GLFixture
{
    [Test]
    public void PoolHandsOutItsSpareMembersBeforeItMakesAny()
    {
        using var game = Games.With();
        var pool = game.Scene.Add.Group(() => new Image(game.Scene, 0, 0, "box"), maxSize: 3).Reserve(1);
        var first = pool.Get()!;
        var second = pool.Get()!;
        var third = pool.Get()!;
        var fading = game.Scene.Tweens.Add(first, new() { Alpha = 0 });
        Assert.That((pool.Get(), game.Scene.Children.Count), Is.EqualTo(((Image?)null, 3)));

        pool.KillAndHide(first);
        second.Active = false;
        third.Destroy();
        Assert.That((pool.Count, pool.ActiveCount, fading.HasEnded), Is.EqualTo((2, 0, true)));

        Assert.That(new[] { pool.Get(), pool.Get(5, 6) }, Is.EqualTo(new[] { second, first }));
        Assert.That((first.Visible, first.Active, first.Position), Is.EqualTo((true, true, new Vector2(5, 6))));
    }

    [Test]
    public void GroupCanChangeInsideAForeachAndMakesNoGarbage()
    {
        using var game = Games.With();
        var group = game.Scene.Add.Group(() => new Zone(game.Scene, 0, 0, 1, 1)).Reserve(6);
        var all = group.ToArray();
        var seen = new List<Zone>();

        foreach (var member in group)
        {
            seen.Add(member);
            foreach (var other in all[1..5])
                other.Destroy();
            group.Add(new Zone(game.Scene, 0, 0, 1, 1));
        }

        void Churn()
        {
            foreach (var member in group)
                group.KillAndHide(member);
            group.Get();
        }

        Churn();
        Assert.That(seen, Is.EqualTo(new[] { all[0], all[5] }));
        Assert.That((group.Count, Allocation.Of(Churn)), Is.EqualTo((4, 0L)));
    }

    [Test]
    public void LayerSortsItsOwnChildrenAndKeepsTheirScrollFactors()
    {
        using var game = NewGame(40, 10);
        var top = game.AddBlock(10, 0, 4, 10, 0xff0000).SetDepth(9);
        var under = game.AddBlock(10, 0, 8, 10, 0x00ff00);
        game.Scene.Add.Layer(top, under, game.AddBlock(30, 0, 2, 10, 0x0000ff).SetScrollFactor(0));
        game.AddBlock(10, 0, 2, 10, Color.White);
        game.Scene.Cameras.Main.ScrollX = 10;

        var picture = game.Snapshot();

        Assert.That(new[] { 1, 3, 7, 31 }.Select(x => picture[x, 5].ToRgb()), Is.EqualTo(new[] { 0xffffff, 0xff0000, 0x00ff00, 0x0000ff }));
    }

    [Test]
    public void ObjectsAreLaidOutOnGridsLinesCirclesAndCurves()
    {
        using var game = Games.With();
        Zone[] zones = [.. Enumerable.Range(0, 4).Select(_ => game.Scene.Add.Zone(0, 0, 1, 1))];
        static void Stand(Zone[] zones, params float[] places) =>
            Assert.That(zones.SelectMany(zone => new[] { zone.X, zone.Y }), Is.EqualTo(places).Within(1e-3));

        Stand(zones.PlaceOnGrid(100, 0, columns: 3, 10, 20), 105, 10, 115, 10, 125, 10, 105, 30);
        Stand(zones.PlaceOn(new Line(0, 0, 30, 0)), 0, 0, 10, 0, 20, 0, 30, 0);
        Stand(zones.PlaceOn(new CurvePath().LineTo(15, 0).LineTo(15, 15)), 0, 0, 10, 0, 15, 5, 15, 15);
        Stand(zones.PlaceOn(new Circle(0, 0, 5), rotate: true), 5, 0, 0, 5, -5, 0, 0, -5);
        Assert.That(zones[0].Angle, Is.EqualTo(90).Within(0.01));
    }
}
