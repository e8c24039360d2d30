using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Phasor;

namespace ArtGenerator;

/// <summary>The assets folder of one sample, or a folder within it.</summary>
internal sealed class AssetFolder(string sample, string within = "")
{
    public static JsonObject Box(PixelRect box) => new() { ["x"] = box.X, ["y"] = box.Y, ["w"] = box.Width, ["h"] = box.Height };

    public void Save(string name, Sketch sketch)
    {
        using (sketch)
            sketch.Save(Prepare($"{name}.png"));
    }

    public void Save(string name, PixelBuffer pixels) => pixels.SavePng(Prepare($"{name}.png"));

    public void Save(string file, byte[] bytes) => File.WriteAllBytes(Prepare(file), bytes);

    public void Save(string file, string text) => File.WriteAllText(Prepare(file), text.ReplaceLineEndings("\n") + "\n");

    public void Save(string file, JsonNode json) => Save(file, json.ToJsonString(new JsonSerializerOptions { WriteIndented = true }));

    public void Save(string file, XElement xml) => Save(file, $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{xml}");

    private string Prepare(string file)
    {
        string path = $"samples/{sample}/assets/{within}{file}";
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        Console.WriteLine(path);
        return path;
    }
}
