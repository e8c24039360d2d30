namespace Phasor.Tests;

[Category("Quick")]
public sealed class GameObjectTests
{
    private TestGame _game = null!;

    private GameObjectFactory Add => _game.Scene.Add;

    [SetUp]
    public void Open() => _game = Games.With();

    [TearDown]
    public void Close() => _game.Dispose();

    [Test]
    public void BoundsFollowOriginScaleRotationAndParents()
    {
        var image = Add.Image(10, 0, "box").SetOrigin(0, 1).SetScale(2, 1).SetAngle(90);
        Assert.That(image.GetBounds(), Is.EqualTo(new Rectangle(10, 0, 20, 80)));

        var parent = Add.Container(100, 100, image, Add.Image(0, 0, "box")).SetScale(2);
        Assert.That(image.GetBounds(), Is.EqualTo(new Rectangle(120, 100, 40, 160)));
        Assert.That(parent.GetBounds(), Is.EqualTo(new Rectangle(60, 80, 100, 180)));
        Assert.That((image.Parent, image.WorldPosition), Is.EqualTo((parent, new Vector2(120, 100))));
    }

    [Test]
    public void RotationAgreesWithTheFrameworksSine()
    {
        var image = Add.Image(0, 0, "box");
        for (float radians = -7; radians < 7; radians += 0.003f)
        {
            var transform = image.SetRotation(radians).LocalTransform;
            Assert.That(new Vector2(transform.M11, transform.M12), Near.To(MathF.Cos(radians), MathF.Sin(radians), 1e-6f));
        }
    }

    [Test]
    public void DisplaySizeAndDisplayOriginAreInPixels()
    {
        var image = Add.Image(0, 0, "box").SetScale(-1, 1).SetDisplaySize(80, 10).SetDisplayOrigin(10, 20);

        Assert.That((image.Scale, image.Origin), Is.EqualTo((new Vector2(-2, 0.5f), new Vector2(0.25f, 1))));
        Assert.That((image.DisplayWidth, image.Width), Is.EqualTo((80f, 40f)));
    }

    [Test]
    public void ChainsKeepTheCallersType()
    {
        TileSprite tiles = Add.TileSprite(0, 0, 1, 1, "box").SetName("sky").SetSize(300, 200).SetTint(0xff0000).SetTileScale(2);

        Assert.That(
            (((GameObject)tiles).Width, tiles.Height, _game.Scene.Children.GetByName("sky")), Is.EqualTo((300f, 200f, (GameObject)tiles)));
    }

    [Test]
    public void NaNIsRefusedWhereItEnters()
    {
        var image = Add.Image(1, 2, "box");

        Assert.That(
            () => image.X = float.NaN, Throws.TypeOf<ArgumentOutOfRangeException>().With.Message.StartsWith("X must be a finite number"));
        Assert.That(
            () => image.SetScale(float.PositiveInfinity), Throws.TypeOf<ArgumentOutOfRangeException>().With.Message.StartsWith("Scale"));
        Assert.That(() => image.Depth = float.NaN, Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(image.Position, Is.EqualTo(new Vector2(1, 2)));
    }

    [Test]
    public void SubclassStepsWhileItIsAddedAndActive()
    {
        var counter = new Counter(_game.Scene);
        _game.Step();
        Add.Existing(counter);
        _game.Step(2);
        counter.Active = false;
        _game.Step();
        Add.Container(0, 0, counter.SetActive(true));
        _game.Step();
        counter.DisplayList!.Remove(counter);
        _game.Step(2);
        Add.Existing(counter);
        _game.Step();
        counter.Destroy();
        _game.Step();

        Assert.That(counter.Steps, Is.EqualTo(4));
    }

    [Test]
    public void ObjectsCanBeAddedAndDestroyedFromAStep()
    {
        Counter first = Add.Existing(new Counter(_game.Scene));
        Counter second = Add.Existing(new Counter(_game.Scene));
        Counter third = new(_game.Scene);
        first.OnStep = () =>
        {
            first.Destroy();
            second.Destroy();
            Add.Existing(third);
        };

        _game.Step(2);

        Assert.That((first.Steps, second.Steps, third.Steps, _game.Game.Stats.Quads), Is.EqualTo((1, 0, 1, 1)));
    }

    [Test]
    public void DestroyTakesChildrenAndOwnedThingsAlongOnce()
    {
        int destroyed = 0;
        var child = Add.Image(0, 0, "box");
        var stream = child.Own(new MemoryStream());
        var parent = Add.Container(0, 0, child);
        child.Destroyed += _ => destroyed++;

        parent.Destroy();
        child.Destroy();

        Assert.That((destroyed, stream.CanRead, _game.Scene.Children.Count), Is.EqualTo((1, false, 0)));
        Assert.That(() => Add.Existing(child), Throws.InvalidOperationException.With.Message.Contains("destroyed"));
    }

    [Test]
    public void ContainerCannotGoInsideItself()
    {
        var inner = Add.Container();
        var outer = Add.Container(0, 0, inner);

        Assert.That(() => inner.Add(outer), Throws.ArgumentException.With.Message.Contains("inside itself"));
    }

    [Test]
    public void DataIsTypedAndReportsChanges()
    {
        var data = Add.Image(0, 0, "box").SetData("lives", 3).Data;
        var changes = new List<(object?, object?)>();
        data.Changed += change => changes.Add((change.PreviousValue, change.Value));

        Assert.That((data.Get<int>("lives"), data.Get("score", 7)), Is.EqualTo((3, 7)));
        Assert.That(
            () => data.Get<string>("lives"),
            Throws.TypeOf<InvalidCastException>().With.Message.EqualTo("Data \"lives\" is Int32, not String."));
        Assert.That(() => data.Get<int>("lifes"), Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("\"lives\""));

        data.Set("lives", 3);
        data.Set("lives", 2);
        data.Set("lives", 2);
        data.Remove("lives");
        Assert.That(changes, Is.EqualTo(new (object?, object?)[] { (3, 2), (2, null) }));
    }

    [Test]
    public void SpriteStaysSmall()
    {
        var frame = _game.Game.Textures.GetFrame("box");
        var scene = _game.Scene;

        Assert.That(Allocation.Of(() => GC.KeepAlive(new Sprite(scene, 0, 0, frame))), Is.InRange(64, 184));
    }

    private sealed class Counter(Scene scene) : Sprite(scene, 0, 0, "box")
    {
        public int Steps { get; private set; }

        public Action? OnStep { get; set; }

        protected override void PreUpdate(GameTime time)
        {
            Steps++;
            OnStep?.Invoke();
        }
    }
}
