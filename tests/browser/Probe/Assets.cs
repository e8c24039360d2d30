using Phasor.Audio;

namespace Probe;

/// <summary>Loads some files at the start, and another at a key press.</summary>
internal sealed class Assets : Scene
{
    private const string OddName = "assets/Odd name's #1, 50% (é).TXT";

    protected override void Preload()
    {
        Load.FileLoaded += task => Console.WriteLine($"loaded {task.Key} {Load.Progress:0.00}");
        Load.Atlas("robot", "assets/robot.json");
        Load.Text("odd", OddName);
        Load.Audio("coin", "assets/coin.wav");
        Load.Audio("music", "assets/meadow.ogg");
    }

    protected override void Create()
    {
        Console.WriteLine($"text {Cache.Text["odd"]} {File.ReadAllText(OddName)}");
        Input.Keyboard.KeyDown += async _ =>
        {
            await Load.Image("jet", "assets/jet.png");
            Console.WriteLine($"jet {Textures["jet"].Width}");
        };
    }
}
