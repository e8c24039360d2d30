namespace Probe;

/// <summary>Loads from the server whose address it is given, with the game's own files behind it.</summary>
internal sealed class Downloads(string folder) : Scene
{
    protected override void Preload()
    {
        Load.Source = AssetSource.Combine(new WebSource(folder) { RetryDelay = 10 }, Load.Source);
        Load.FileFailed += task => Console.WriteLine($"failed {task.Key}");
        Load.Text("news", "news.txt");
        Load.Image("jet", "assets/jet.png");
        Load.Text("none", "none.txt");
    }

    protected override void Create() => Console.WriteLine($"downloaded {Cache.Text["news"]} {Textures["jet"].Width > 1}");
}
