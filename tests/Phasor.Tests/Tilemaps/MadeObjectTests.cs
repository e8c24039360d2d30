using Phasor.Physics;
using Phasor.RigidBodies;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>Where the game objects that are made from a map meet its layers, groups and the physics.</summary>
public sealed class MadeObjectTests : MapFixture
{
    private static readonly string Shaped = Map(4, 4, $"""
        {Sheet}<tile id="0"><objectgroup><object x="1" y="4" width="2" height="4"/></objectgroup></tile></tileset>
        <objectgroup name="Things"><object gid="{FlipX + 1}" x="16" y="32" width="16" height="16"/></objectgroup>
        """);

    [TestCase(1, false)]
    [TestCase(0.5, false)]
    [TestCase(1, true)]
    public void TheyLookAsTheirLayerDid(double parallax, bool isInContainer)
    {
        using var game = Show(Map(4, 4, FormattableString.Invariant($"""
            {Sheet}</tileset><objectgroup parallaxx="{parallax}"><object name="front" gid="2" x="5" y="14"/>
            <object name="back" gid="3" x="3" y="11"/></objectgroup>{Layer(4, 4, (x, _) => x == 1 ? 5u : 0)}
            """)), out var map);
        if (isInContainer)
            game.Scene.Add.Container(6, 10, [.. map.Layers]);
        PixelBuffer SeenFrom(float scroll)
        {
            game.Scene.Cameras.Main.ScrollX = scroll;
            return game.Snapshot();
        }

        PixelBuffer[] before = [SeenFrom(-8), SeenFrom(0)];

        map.CreateFromObjects(new() { Name = "front" });
        map.CreateFromObjects(new() { Name = "back" });

        Assert.That((CountDifferent(SeenFrom(-8), before[0]), CountDifferent(SeenFrom(0), before[1])), Is.EqualTo((0, 0)));
    }

    [Test]
    public void TheyFollowTheirGroup()
    {
        using var game = Show(Map(4, 4, $"""
            {Sheet}</tileset><group name="House"><objectgroup><object name="a" gid="1" y="8"/><object name="b" gid="1" y="8"/></objectgroup>
            </group>
            """), out var map);
        var house = map.GetGroup("House");
        var early = map.CreateFromObjects(new() { Name = "a" })[0];
        house.Visible = false;
        var late = map.CreateFromObjects(new() { Name = "b" })[0];
        Assert.That((early.Visible, late.Visible), Is.EqualTo((false, false)));

        house.Visible = true;
        game.Scene.Tweens.Add(house, new() { Alpha = 0.5f, Offset = new Vector2(10, 0), Duration = 100 });
        game.Advance(200);

        Assert.That(
            ((Sprite[])[early, late]).Select(made => (made.Visible, made.Alpha, MathF.Round(made.X))), Has.All.EqualTo((true, 0.5f, 14f)));
    }

    [Test]
    public void ABodyHasItsTilesShape([Values] bool isMadeByTheFactory)
    {
        using var game = Show(Shaped, out var map);
        game.Scene.Textures.Add("box", Art(6, 12));
        var expected = new Rectangle(26, 24, 4, 8);
        var rigid = game.Scene.RigidBodies;
        rigid.AddObjects(map.GetLayer<ObjectLayer>("Things"));
        Sprite WithBodies(Sprite sprite)
        {
            rigid.AddBody(sprite, RigidBodyKind.Static);
            game.Scene.Physics.AddBody(sprite);
            return sprite;
        }

        var made = isMadeByTheFactory
            ? map.CreateFromObjects(new(), _ => WithBodies(game.Scene.Add.Sprite(0, 0, "box")))[0]
            : WithBodies(map.CreateFromObjects(new())[0]);
        game.Step(2);

        Assert.That((made.Body.Bounds, made.Position), Is.EqualTo((expected, new Vector2(24))));
        Assert.That((rigid.World.GetBodiesAt(expected.Center).Count, rigid.World.GetBodiesAt(new(20, 20)).Count), Is.EqualTo((2, 0)));
    }

    [Test]
    public void AHitboxThatTheFactoryHasSetKeepsItsSize()
    {
        using var game = Show(Shaped, out var map);
        game.Scene.Textures.Add("box", Art(6, 12));

        var made = map.CreateFromObjects(new(), _ => (Sprite)game.Scene.Physics.AddSprite(0, 0, "box").Body.SetSize(3, 5).GameObject!)[0];

        Assert.That(made.Body.Bounds, Is.EqualTo(Rectangle.FromCenter(new(24), new Vector2(6, 10))));
    }

    [Test]
    public void TheirMembersCanBeSetFromTheirProperties()
    {
        using var game = Show(Map(1, 1, """
            <objectgroup><object><properties><property name="depth" type="int" value="7"/><property name="other" value="x"/>
            <property name="fill_color" type="color" value="#ff00ff00"/></properties></object></objectgroup>
            """), out var map);

        var made = map.CreateFromObjects(new(), item => item.Properties.ApplyTo(game.Scene.Add.Circle(0, 0, 4)))[0];

        Assert.That((made.Depth, made.FillColor), Is.EqualTo((7f, (Color?)0x00ff00)));
    }

    [Test]
    public void ObjectsThatAllLackPicturesGiveAWarning()
    {
        using var game = Show(Map(1, 1, """<objectgroup><object name="spawn"/></objectgroup>"""), out var map);
        List<string> warnings = [];
        game.Game.Warned += warning => warnings.Add(warning.Message);

        map.CreateFromObjects(new() { Name = "other" });
        map.CreateFromObjects(new());

        Assert.That(warnings, Has.One.Items.And.All.Contains("Pass a factory"));
    }
}
