using Phasor.Rendering;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class DisplayListTests
{
    [Test]
    public void LongListIsSortedAsAShortOneIs([Values(127, 128, 3000)] int count, [Values(0.37f, 1, 1e20f)] float step)
    {
        using var game = Games.With();
        var random = new RandomSource(count);
        var drawn = new List<GameObject>();
        for (int i = 0; i < count; i++)
            game.Scene.Add.Existing(new Marker(game.Scene, drawn) { Depth = step * random.Between(-200, 200) });

        game.Step();

        Assert.That(drawn, Is.EqualTo(game.Scene.Children.OrderBy(item => item.Depth)).AsCollection);
    }

    [Test]
    public void RandomEditsMatchAPlainListAndAStableSort()
    {
        using var game = Games.With();
        var list = game.Scene.Children;
        var model = new List<GameObject>();
        var drawn = new List<GameObject>();
        var random = new RandomSource(1);
        float[] depths = [-2.5f, -0f, 0, 0, 1e-30f, 7];

        for (int edit = 0; edit < 3000; edit++)
        {
            var target = model.Count > 0 && random.Chance(0.7f) ? random.Pick(model) : new Marker(game.Scene, drawn);
            bool wasThere = model.Remove(target);
            int index = random.Between(0, model.Count);
            if (random.Chance(0.4f))
                Assert.That(list.Remove(target), Is.EqualTo(wasThere));
            else if (random.Chance(0.5f))
                model.Add(list.Add(target));
            else
                model.Insert(index, list.Insert(index, target));
            target.Depth = random.Pick(depths);
            if (random.Chance(0.8f))
                continue;

            drawn.Clear();
            game.Step();
            Assert.That(drawn, Is.EqualTo(model.OrderBy(item => item.Depth)).AsCollection);
            Assert.That(list, Is.EqualTo(model).AsCollection);
            Assert.That(list.IndexOf(target), Is.EqualTo(model.IndexOf(target)));
        }
    }

    [Test]
    public void ContainerDrawsInListOrderUnlessToldToSort()
    {
        using var game = Games.With();
        var drawn = new List<GameObject>();
        Marker a = new(game.Scene, drawn) { Depth = 5 };
        Marker b = new(game.Scene, drawn);
        var children = game.Scene.Add.Container(0, 0, a, b).Children;

        game.Step();
        children.SortByDepth = true;
        game.Step();

        Assert.That(drawn, Is.EqualTo(new[] { a, b, b, a }));
    }

    [Test]
    public void BringToTopAndSendToBackReorder()
    {
        using var game = Games.With();
        var list = game.Scene.Children;
        GameObject a = game.Scene.Add.Container();
        GameObject b = game.Scene.Add.Container();
        GameObject c = game.Scene.Add.Container();

        list.BringToTop(a);
        list.SendToBack(c);

        Assert.That(new[] { list[0], list[1], list[2] }, Is.EqualTo(new[] { c, b, a }));
    }

    [Test]
    public void ForeachSurvivesChangesAndMakesNoGarbage()
    {
        using var game = Games.With();
        var list = game.Scene.Children;
        var objects = Enumerable.Range(0, 4).Select(_ => game.Scene.Add.Image(0, 0, "box")).ToArray();
        var visited = new List<GameObject>();

        foreach (var item in list)
        {
            visited.Add(item);
            objects[2].Destroy();
            list.BringToTop(item);
            game.Scene.Add.Container();
        }

        Assert.That(visited, Is.EqualTo(new[] { objects[0], objects[1], objects[3] }));
        Assert.That(Allocation.Of(() => { foreach (var item in list) item.X++; }), Is.Zero);
    }

    private sealed class Marker(Scene scene, List<GameObject> drawn) : GameObject(scene)
    {
        protected override void Draw(DrawContext context) => drawn.Add(this);
    }
}
