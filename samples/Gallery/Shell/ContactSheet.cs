using Phasor.Testing;

namespace Gallery;

/// <summary>One picture of every example, for the manual.</summary>
public static class ContactSheet
{
    private const int Columns = 5, Shrink = 3, Gap = 10, LabelHeight = 22;

    public static int Save(string path)
    {
        try
        {
            Compose([.. Example.All.Select(Thumbnail)]).SavePng(path);
            return 0;
        }
        catch (Exception e) when (e is PhasorException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(e.Message);
            return 1;
        }
    }

    private static PixelBuffer Thumbnail(Example example)
    {
        using var game = new TestGame(GalleryGame.Config(example));
        example.Play(game);
        var whole = game.Snapshot();
        return PixelBuffer.Generate(
            whole.Width / Shrink, whole.Height / Shrink, (x, y) => Color.FromVector(Enumerable.Range(0, Shrink * Shrink)
            .Aggregate(
                Vector4.Zero, (sum, i) => sum + whole[x * Shrink + i % Shrink, y * Shrink + i / Shrink].ToVector()) / (Shrink * Shrink)));
    }

    private static PixelBuffer Compose(PixelBuffer[] thumbnails)
    {
        int width = thumbnails[0].Width + Gap;
        int height = thumbnails[0].Height + LabelHeight + Gap;
        using var sheet = new TestGame(Columns * width + Gap, (thumbnails.Length + Columns - 1) / Columns * height + Gap, new State
        {
            Create = scene =>
            {
                foreach (var (index, example) in Example.All.Index())
                {
                    int x = Gap + index % Columns * width;
                    int y = Gap + index / Columns * height;
                    scene.Textures.Add(example.Name, thumbnails[index]);
                    scene.Add.Image(x, y, example.Name).SetOrigin(0);
                    scene.Add.Text(x + 2, y + thumbnails[index].Height + 4, example.Name, new() { Size = 14, Color = Palette.Mist });
                }
            },
        });
        return sheet.Snapshot();
    }
}
