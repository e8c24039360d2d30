// Draws the samples' art. From the top of the repository: dotnet run --project samples/ArtGenerator
using ArtGenerator;
using Racer;

if (!Directory.Exists("samples/Racer"))
{
    Console.Error.WriteLine("Run this from the top of the repository, where the samples folder is.");
    return 1;
}

Save("Racer", "grass", GrassArt.Draw());
Save("Racer", "scenery", SceneryArt.Draw());
Save("Racer", "car", CarArt.Body());
Save("Racer", "car-shadow", CarArt.Shadow());
Save("Racer", "wheel", CarArt.Wheel());
Save("Racer", "start", RoadArt.StartLine());
foreach (var kind in PieceKind.All)
    Save("Racer", kind.Name, RoadArt.Draw(kind));
return 0;

static void Save(string sample, string name, Sketch sketch)
{
    string path = $"samples/{sample}/assets/{name}.png";
    using (sketch)
        sketch.Save(path);
    Console.WriteLine(path);
}
