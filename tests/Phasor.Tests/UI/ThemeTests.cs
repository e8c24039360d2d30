using Phasor.Audio;
using Phasor.UI;

namespace Phasor.Tests;

public sealed class ThemeTests : UITest
{
    private static readonly Color Red = 0xff0000, Green = 0x00ff00, Blue = 0x0000ff;

    [Test]
    public void OneStyleServesAListOfSelectors()
    {
        Scene.UI.Theme = Theme.Dark.WithStyle("button, label", new() { TextColor = Red });
        var button = Add.Button("Go");
        var label = Shown(Add.Label("Ready"));

        Assert.That((button.TextObject.Color, label.TextObject.Color), Is.EqualTo((Red, Red)));
    }

    [Test]
    public void StatesVariantsAndSubtreesEachHaveTheirLookAndTakeTheirTime()
    {
        Scene.UI.Theme = Theme.Dark.WithStyle("button", new() { TextColor = Red }).WithStyle("button.odd", new() { TextColor = Green })
            .WithStyle("button:hover", new() { TextColor = Blue, Transition = 200 });
        var buttons = Buttons(3);
        buttons[1].Variant = "odd";
        Shown(Add.Row(buttons[0], buttons[1], Add.Column(buttons[2]).SetTheme(Theme.Light)));
        Assert.That(buttons.Select(button => button.TextObject.Color), Is.EqualTo([Red, Green, Theme.Light.Text]));

        Game.MoveMouse(buttons[0]);
        Game.Advance(100);
        Assert.That(Pictures.Gap(buttons[0].TextObject.Color, new(128, 0, 128)), Is.LessThan(2));
        Game.Advance(120);

        Assert.That(buttons[0].TextObject.Color, Is.EqualTo(Blue));
    }

    [Test]
    public void AStatesSoundPlaysForThePlayerOnly()
    {
        Scene.Cache.Audio.Add("tick", AudioClip.FromSamples(new float[100], 44100, 1));
        Scene.UI.Theme = Theme.Dark.WithStyle("*:checked", new() { Sound = "tick" });
        var box = Shown(Add.CheckBox("a"));

        box.Value = true;
        Game.Click(box);
        Game.Click(box);

        Assert.That(Game.SoundsPlayed, Is.EqualTo(["tick"]));
    }

    [Test]
    public void BoxesAreSharpOnEitherRendererAndTakeFewDrawCalls([Values(RendererKind.GL, RendererKind.Canvas)] RendererKind kind)
    {
        Needs.OpenGL().Dispose();
        using var game = Games.With(config: new() { Renderer = kind });
        var add = game.Scene.Add;
        var box = add.Panel().SetSize(41, 40).SetPosition(10.3f, 10.3f);
        box.Style = new() { Fill = Red, Border = Green, BorderWidth = 2, CornerRadius = 8, Shadow = 0 };
        var form = add.Form(("a", add.Slider()), ("b", add.CheckBox("c", true)), ("d", add.TextField("e")), ("f", add.DropDown(["g"])));
        add.Panel(form, add.ScrollView([.. Enumerable.Range(0, 9).Select(_ => add.Button("h"))]).SetHeight(99)).SetAnchor(Anchor.Center);
        game.Step();

        var picture = game.Snapshot();

        int[] columns = [9, 10, 11, 12, 48, 49, 50, 51];
        Assert.That(columns.Select(x => picture[x, 30]), Is.EqualTo([Color.Black, Green, Green, Red, Red, Green, Green, Color.Black]));
        Assert.That((picture[10, 10], game.Game.Stats.DrawCalls <= 3), Is.EqualTo((Color.Black, true)));
    }

    [Test]
    public void ASkinKeepsItsCornersAndTheMainCamerasFadeCoversIt()
    {
        Needs.OpenGL().Dispose();
        Scene.Textures.Add("skin", PixelBuffer.Generate(3, 3, (x, y) => x == 1 && y == 1 ? Green : Red));
        Add.Panel().SetSize(100, 60).Style = new() { Skin = new("skin", 1) { Scale = 4 } };
        Scene.Cameras.Main.Shake(1000, 0.1f);
        Game.Step(3);
        Assert.That(Game.Snapshot().BoundsOf(color => color == Green), Is.EqualTo(new Rectangle(4, 4, 92, 52)));

        Scene.Cameras.Main.FadeOut(10);
        Game.Step(3);

        Assert.That(Game.Snapshot()[50, 30], Is.EqualTo(Color.Black));
    }

    [Test]
    public void AFileInAnyLetterCaseLoadsReloadsAndSurvivesAMistake()
    {
        using var folder = new TempFolder();
        void Write(string json, int second)
        {
            File.WriteAllText(folder["t.json"], json);
            File.SetLastWriteTimeUtc(folder["t.json"], DateTime.UnixEpoch.AddSeconds(second));
        }

        Write("""{ "Font-Size": 30, "BASE": "Light", "styles": { "Button, Label": { "text_color": "red" } } }""", 1);
        var state = new State
        {
            Preload = scene => scene.Load.Theme("t", "t.json"),
            Create = scene => scene.Add.Label("a").Theme = scene.Cache.Themes["t"],
        };
        using var game = TestGame.Watching(new() { Assets = new FileSource(folder.Root), Scenes = { state } });
        List<string> warnings = [];
        game.Game.Warned += warning => warnings.Add(warning.Message);
        var text = game.Get<Label>().TextObject;
        Assert.That((text.FontSize, text.Color), Is.EqualTo((30f, Red)));

        Write("""{ "text": "blue" }""", 2);
        game.Advance(1000);
        Write("""{ "font": "missing" }""", 3);
        game.Advance(1000);

        Assert.That((text.FontSize, text.Color, warnings.Count), Is.EqualTo((16f, Blue, 1)));
    }

    [TestCase("""{ "styles": { "tab:hover": { "skin": { "texture": "zz" } } } }""", "\"skin\" in its style \"tab:hover\"")]
    [TestCase("""{ "styles": { "tab": { "skin": { "texture": "box", "borders": 10 } } } }""", "leave no middle")]
    [TestCase("""{ "font": "zz" }""", "\"font\" in its own settings")]
    [TestCase("""{ "acent": "red" }""", "$.acent is no setting. There are: \"accent\"")]
    [TestCase("""{ "accent": "reddish" }""", "$.accent must be a CSS colour")]
    [TestCase("""{ "styles": { "buton": {} } }""", "$.styles.buton is no selector. No widget has a part")]
    [TestCase("""{ "styles": { "button:down": {} } }""", "\"down\" is no state")]
    [TestCase("""{ "styles": { "panel": { "padding": [1, 2, 3] } } }""", "$.styles.panel.padding must have 1, 2 or 4 numbers")]
    [TestCase("""{ "styles": { "panel": { "cornerRadius": -1 } } }""", "$.styles.panel.cornerRadius must be from 0")]
    [TestCase("""{ "styles": { "panel": { "skin": { "borders": 2 } } } }""", "$.styles.panel.skin has no \"texture\"")]
    public void ADamagedFileNamesItselfAndTheField(string json, string message)
    {
        var config = new GameConfig { Assets = new MemorySource().With("bad.json", json) };
        var state = new State { Preload = scene => scene.Load.Theme("t", "bad.json"), Create = s => s.UI.Theme = s.Cache.Themes["t"] };

        Assert.That(
            () => Games.With(state, config),
            Throws.InstanceOf<AssetException>().With.Message.Contains("bad.json").And.Message.Contains(message));
    }
}
