using Phasor;
using Phasor.Tweens;

/// <summary>The score, and a message in the middle of the screen.</summary>
public sealed class Hud(Scene scene, int best)
{
    private readonly Image _coin = scene.Add.Image(36, 36, "coin", 0).SetScale(0.6f).SetDepth(2);
    private readonly Text _score = Label(scene, 64, 36, "0", 32).SetOrigin(0, 0.5f);
    private readonly Text _best = Label(scene, Setup.Width - 20, 36, $"Best {best}", 22).SetOrigin(1, 0.5f);
    private readonly Text _title = Label(scene, Setup.Width / 2f, 150, "", 64).SetTint(0xffd166);
    private readonly Text _hint = Label(scene, Setup.Width / 2f, 215, "", 24);

    public void ShowScore(int score)
    {
        _score.Text = $"{score}";
        _best.Text = $"Best {Math.Max(best, score)}";
        scene.Tweens.Add(_coin.SetScale(0.85f), new() { Scale = 0.6f, Duration = 200, Ease = Ease.BackOut });
    }

    public void Say(string title, string hint)
    {
        _title.Text = title;
        _hint.Text = hint;
    }

    private static Text Label(Scene scene, float x, float y, string text, float size) => scene.Add
        .Text(x, y, text, new() { Size = size, StrokeColor = 0x231a55, StrokeThickness = size / 6 }).SetOrigin(0.5f).SetDepth(2);
}
