namespace Probe;

/// <summary>Prints its layout, and shows a plain texture and one that is drawn into.</summary>
internal sealed class Screens : Scene
{
    protected override void Create()
    {
        Textures.Add("red", new PixelBuffer(100, 100, 0xff0000));
        Add.Image(0, 0, "red").SetOrigin(0);
        var surface = Add.RenderTexture(100, 0, 100, 100).SetOrigin(0);
        surface.Fill(0x00ff00);
        Game.RenderTargetsLost += _ =>
        {
            surface.Fill(0x00ff00);
            Console.WriteLine("targets lost");
        };

        Scale.Resized += _ => Print();
        Input.PointerDown += e => Console.WriteLine($"press {e.Position.X:0},{e.Position.Y:0}");
    }

    private void Print() => Console.WriteLine($"game {Scale.Width}x{Scale.Height} scale {Scale.PixelScale.X},{Scale.PixelScale.Y}");
}
