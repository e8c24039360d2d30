using System.Text;

namespace Probe;

/// <summary>Asks something of the window for each key.</summary>
internal sealed class Windows : Scene
{
    protected override void Create()
    {
        Textures.Add("dot", new PixelBuffer(4, 4, 0xff8000));
        Game.Warned += warning => Console.WriteLine(warning.Message);
        Scale.EnteredFullScreen += _ => Console.WriteLine($"mode {Window.Mode}");
        Window.FileDropped += file => Console.WriteLine(
            $"dropped {file.Name} at {file.Position.X} {file.Position.Y}: {file.Error ?? Encoding.UTF8.GetString(file.Contents)}");
        Input.Keyboard.KeyDown += e => Run(() => Do(e.Code));
    }

    private async Task Do(KeyCode key)
    {
        switch (key)
        {
            case KeyCode.T:
                Window.Title = "<i>Level 2</i>";
                Window.SetIcon("dot");
                Window.SetCursorImage(Cursor.Arrow, "dot", hotspot: new(1, 2), scale: 2);
                break;
            case KeyCode.S:
                Window.SetSize(200, 200);
                Window.SetPosition(0, 0);
                Window.MoveToDisplay(0);
                Window.VSync = false;
                break;
            case KeyCode.M:
                var answer = Window.ShowMessage("<b>Quit?</b>", "Your <u>game</u> is saved.", "Quit", "Stay");
                Console.WriteLine($"answer {await answer} {answer.Event.Button}".Trim());
                break;
            case KeyCode.C:
                Window.MaxFrameRate = 10;
                await Time.Delay(300);
                Console.WriteLine($"delta {Game.Time.Delta:0}");
                break;
            case KeyCode.U: Window.OpenUrl("https://example.com/a b"); break;
            case KeyCode.F: Window.SetMode(WindowMode.Exclusive); break;
            case KeyCode.X: Add.Image(0, 0, "dto"); break;
        }
    }
}
