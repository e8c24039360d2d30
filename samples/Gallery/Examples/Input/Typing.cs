using System.Globalization;

namespace Gallery;

public sealed class Typing : Scene
{
    private static readonly KeyCode[] Watched =
        [KeyCode.W, KeyCode.A, KeyCode.S, KeyCode.D, KeyCode.Left, KeyCode.Up, KeyCode.Down, KeyCode.Right];

    protected override void Create()
    {
        var keyboard = Input.Keyboard;
        string typed = "";
        keyboard.TextArea = Add.Rectangle(400, 110, 700, 70, Palette.Slate).SetRounded(14).GetBounds();
        var line = Add.Text(72, 110, "|", new() { Size = 30, FixedWidth = 656 }).SetOrigin(0, 0.5f);
        void Show(string composing = "") => line.Text = $"{typed}{composing}|";
        void Erase(KeyEvent e)
        {
            if (e.Code == KeyCode.Backspace && StringInfo.ParseCombiningCharacters(typed) is [.., var last])
                typed = typed[..last];
            Show();
        }

        keyboard.TextTyped += e => line.Text = $"{typed += e.Text}|";
        keyboard.TextComposing += e => Show(e.Text);
        keyboard.KeyDown += Erase;
        keyboard.KeyRepeat += Erase;
        keyboard.CreateCombo([KeyCode.Up, KeyCode.Up, KeyCode.Down, KeyCode.Down]).Matched += _ => Cameras.Main.Flash();

        foreach (var (index, code) in Watched.Index())
        {
            var cap = Add.Rectangle(88 + 89 * index, 270, 76, 76, Palette.Slate).SetRounded(14);
            Add.Text(cap.X, cap.Y, $"{code}", new() { Size = 20 }).SetOrigin(0.5f);
            keyboard[code].Down += _ => cap.SetFillStyle(Palette.Violet);
            keyboard[code].Up += _ => cap.SetFillStyle(Palette.Slate);
        }

        Add.Caption(400, 380, "Text comes in your own layout; keys are known by their place. Try Up, Up, Down, Down.");
    }
}
