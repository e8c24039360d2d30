using Phasor.Platform;
using Phasor.UI;

namespace Phasor.Tests;

public sealed class TextFieldTests : UITest
{
    private const string Family = "👩‍👩‍👧";

    [Test]
    public void ItEditsByGrapheme()
    {
        var field = Field($"e\u0301{Family}x");

        Press(KeyCode.Left, KeyCode.Backspace);
        Assert.That(field.Value, Is.EqualTo("e\u0301x"));
        Press(KeyCode.Home, KeyCode.Delete);

        Assert.That(field.Value, Is.EqualTo("x"));
    }

    [Test]
    public void APlaceholderInATallerFontStaysCentred()
    {
        Scene.Load.Font("arabic", Repo.PathTo("samples/Gallery/assets/fonts/arabic.ttf"));
        Game.Step();
        Game.Game.Texts.DefaultStyle = new() { FallbackFonts = ["arabic"] };

        var field = Shown(Add.TextField(placeholder: "العربية"));

        Assert.That(Game.GetText("العربية").GetBounds().Center.Y, Is.EqualTo(field.GetBounds().Center.Y).Within(0.5));
    }

    [Test]
    public void WordsAreJumpedSelectedAndDeleted()
    {
        var field = Field("it's one, two");

        Game.KeyDown(KeyCode.LeftShift);
        Chord(KeyCode.LeftControl, KeyCode.Left, KeyCode.Left);
        Game.KeyUp(KeyCode.LeftShift);
        Assert.That(field.SelectedText, Is.EqualTo(", two"));
        Press(KeyCode.Left);
        Chord(KeyCode.LeftControl, KeyCode.Backspace, KeyCode.Left);

        Assert.That((field.Value, field.Caret), Is.EqualTo(("it's , two", 0)));
    }

    [Test]
    public void APointerPlacesTheCaretDragsASelectionAndDoubleClicksAWord([Values] bool byTouch)
    {
        var field = Field("alpha beta gamma");
        var text = Game.GetText(field.Value);
        Vector2 At(int index) => text.WorldPosition + text.GetCaretBounds(index).Center + Vector2.UnitX;

        if (byTouch)
            Game.Swipe(At(2), At(8));
        else
            Game.Drag(At(2), At(8), 3);
        Assert.That(field.SelectedText, Is.EqualTo("pha be"));
        for (int i = 0; i < 2; i++)
            (byTouch ? (Action<float, float>)Game.Tap : (x, y) => Game.Click(x, y))(At(13).X, At(13).Y);

        Assert.That(field.SelectedText, Is.EqualTo("gamma"));
    }

    [Test]
    public void ArrowsGoByTheScreenThroughRightToLeftText()
    {
        Scene.Cache.Fonts.Add("hebrew", SystemFonts.Hebrew);
        Game.Game.Texts.DefaultStyle = new() { FallbackFonts = ["hebrew"] };
        var field = Field("שלום");
        Press(KeyCode.Home, KeyCode.Left, KeyCode.Left);
        Assert.That(field.Caret, Is.EqualTo(2));

        Chord(KeyCode.LeftShift, KeyCode.Right);

        Assert.That(field.SelectedText, Is.EqualTo("ל"));
    }

    [Test]
    public void CopyPasteUndoAndRedoFollowThePlayersLayout()
    {
        Game.Send(PlatformEvent.KeyLabel(KeyCode.Y, "Z"));
        Game.Send(PlatformEvent.KeyLabel(KeyCode.Z, "Y"));
        var field = Field();
        Game.TypeText("one two");

        Chord(KeyCode.LeftControl, KeyCode.A, KeyCode.X, KeyCode.V, KeyCode.V);
        Assert.That((field.Value, Game.Clipboard), Is.EqualTo(("one twoone two", "one two")));
        Chord(KeyCode.LeftMeta, KeyCode.Y, KeyCode.Y, KeyCode.Y, KeyCode.Y);
        Assert.That(field.Value, Is.EqualTo("one"));
        Chord(KeyCode.LeftControl, KeyCode.Z);

        Assert.That(field.Value, Is.EqualTo("one two"));
    }

    [Test]
    public void AMegabyteIsCutToTheLimitAndItsLinesAreJoined([Values("ab\r\n", "\u0301")] string piece)
    {
        int rejected = 0;
        var field = Field("x");
        field.MaxLength = 100;
        field.Rejected += _ => rejected++;
        Game.Clipboard = string.Concat(Enumerable.Repeat(piece, 1_000_000 / piece.Length));

        Chord(KeyCode.LeftControl, KeyCode.V);

        Assert.That(rejected, Is.EqualTo(1));
        Assert.That(field.Value, Has.Length.InRange(100, 6401).And.Not.Contain("\n"));
    }

    [Test]
    public void ACompositionShowsInPlaceAndIsNoValueUntilItIsCommitted()
    {
        var field = Field("ad");
        Press(KeyCode.Left);

        Game.Send(PlatformEvent.Composing("bc", 1));
        Press(KeyCode.Backspace);
        Assert.That((field.Value, Game.GetText("abcd").Visible), Is.EqualTo(("ad", true)));
        Assert.That(field.ScreenBounds.Contains(Game.Game.Requests.TextArea!.Value));
        Game.Send(PlatformEvent.Composing("", 0));
        Game.TypeText("é");

        Assert.That(field.Value, Is.EqualTo("aéd"));
    }

    [Test]
    public void APasswordIsNeitherShownNorCopied()
    {
        var field = Field($"a{Family}b");
        field.IsPassword = true;

        Chord(KeyCode.LeftControl, KeyCode.A, KeyCode.C, KeyCode.X);
        Assert.That((Game.GetText("•••").Visible, Game.Clipboard), Is.EqualTo((true, "")));
        Press(KeyCode.End, KeyCode.Left, KeyCode.Backspace);

        Assert.That(field.Value, Is.EqualTo("ab"));
    }

    [Test]
    public void AFilterRefusesAndValidationHoldsBackSubmitting()
    {
        List<string> submitted = [];
        var field = Field();
        field.Filter = text => text.All(char.IsAsciiDigit);
        field.Validate = text => text.Length == 3 ? null : "Three digits.";
        field.Submitted += e => submitted.Add(e.Value);

        Game.TypeText("1a2\n");
        Assert.That((field.Error, field.States.HasFlag(WidgetStates.Invalid)), Is.EqualTo(("Three digits.", true)));
        Game.TypeText("3\n");

        Assert.That(submitted, Is.EqualTo(["123"]));
    }

    [Test]
    public void ManyLinesKeepTheColumnScrollToTheCaretAndLetTheFocusOut()
    {
        var field = Add.TextField(lines: 2);
        var above = Add.Button("above");
        Add.Column(above, field);
        field.Focus();
        Game.TypeText("abcdef\nx\nabcdef\nlast");
        Assert.That(field.ScreenBounds.Contains(Game.Game.Requests.TextArea!.Value));

        Press(KeyCode.Up, KeyCode.End, KeyCode.Up, KeyCode.Up);
        Assert.That(field.Caret, Is.EqualTo(6));
        Press(KeyCode.Down, KeyCode.Home);
        Assert.That(field.Caret, Is.EqualTo(7));
        Press(KeyCode.Up, KeyCode.Up);

        Assert.That((Focused, Game.Game.Requests.TextArea), Is.EqualTo((above, (Rectangle?)null)));
    }

    [Test]
    public void TypingFiresNoActionUntilEscapeEndsIt()
    {
        int jumps = 0;
        Scene.Input.Actions.Bind("jump", KeyCode.Space, KeyCode.W, KeyCode.LeftShift, KeyCode.Up, KeyCode.Escape).Pressed += _ => jumps++;
        var chat = Add.TextField();
        Game.Click(chat);

        Game.TypeText("W w");
        Press(KeyCode.Up, KeyCode.Escape, KeyCode.W);

        Assert.That((chat.Value, jumps), Is.EqualTo(("W w", 1)));
    }

    [Test]
    public void AGamepadTypesOnTheScreensKeyboard()
    {
        string? submitted = null;
        var field = Field();
        field.Submitted += e => submitted = e.Value;

        GamepadButton[] presses =
        [
            GamepadButton.South, GamepadButton.LeftStickPress, GamepadButton.South, GamepadButton.DpadRight, GamepadButton.South,
            GamepadButton.South, GamepadButton.West, GamepadButton.Start,
        ];
        Game.Game.UI.Scale = 3;
        Array.ForEach(presses[..^1], button => Game.Press(button));
        Assert.That(Game.FindAll<Button>().Where(key => !Game.Game.Scale.VisibleArea.Contains(key.ScreenBounds)), Is.Empty);
        Game.Press(presses[^1]);

        Assert.That((submitted, field.HasFocus), Is.EqualTo(("Qw", true)));
    }

    [Test]
    public void ARecordingHoldsWhatWasPasted()
    {
        using var folder = new TempFolder();
        var config = new GameConfig { Scenes = { new State { Create = scene => scene.Add.TextField().Focus() } } };
        using (var first = TestGame.Recording(config, folder["paste.rec"]))
        {
            first.Clipboard = "pasted";
            first.ConnectGamepad(kind: GamepadKind.Nintendo);
            first.KeyDown(KeyCode.LeftControl);
            first.Press(KeyCode.V);
        }

        using var replay = TestGame.Replaying(config, folder["paste.rec"]);
        replay.ReplayToEnd();

        Assert.That((replay.Get<TextField>().Value, replay.Game.Input.Gamepads[0].Kind), Is.EqualTo(("pasted", GamepadKind.Nintendo)));
    }

    private TextField Field(string text = "")
    {
        Game.Game.Warned += _ => { };
        var field = Add.TextField(text).SetWidth(300);
        field.Focus();
        return Shown(field);
    }
}
