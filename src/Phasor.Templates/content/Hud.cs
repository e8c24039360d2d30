using Phasor;
using Phasor.Tweens;
using Phasor.UI;

/// <summary>The score, a message in the middle of the screen, and a button to go again.</summary>
public sealed class Hud
{
    private readonly Scene _scene;
    private readonly int _record;
    private readonly Image _coin;
    private readonly Text _score, _best, _title, _hint;
    private readonly Box _message;

    public Hud(Scene scene, int best)
    {
        _scene = scene;
        _record = best;
        _coin = scene.Add.Image(36, 36, "coin", 0).SetScale(0.6f).SetDepth(2);
        _score = Outlined("0", 32);
        _best = Outlined($"Best {best}", 22);
        _title = Outlined("", 64).SetTint(0xffd166);
        _hint = Outlined("", 24);

        scene.UI.Theme = Theme.Dark with { Accent = 0xffd166, OnAccent = 0x231a55, FontSize = 24, CornerRadius = 12 };
        scene.Add.Row(_score, scene.Add.Spacer(), _best).SetAnchor(Anchor.TopWide, margin: new(14, 20, 0, 64));
        _message = scene.Add.Column(_title, _hint).SetAlignItems(Align.Center).SetAnchor(Anchor.Top, margin: new(105, 0, 0, 0));
    }

    public void ShowScore(int score)
    {
        _score.Text = $"{score}";
        _best.Text = $"Best {Math.Max(_record, score)}";
        _scene.Tweens.Add(_coin.SetScale(0.85f), new() { Scale = 0.6f, Duration = 200, Ease = Ease.BackOut });
    }

    public void Say(string title, string hint)
    {
        _title.Text = title;
        _hint.Text = hint;
    }

    /// <summary>Shows a button under the message. With the focus, it also takes Space, Enter and a gamepad.</summary>
    public Awaitable Ask(string label)
    {
        var button = _message.Children.Add(_scene.Add.Button(label)).SetVariant("primary").SetWidth(200).SetMargin(12);
        button.Focus();
        return button.NextClick();
    }

    private Text Outlined(string text, float size) =>
        _scene.Add.Text(0, 0, text, new() { Size = size, StrokeColor = 0x231a55, StrokeThickness = size / 6 });
}
