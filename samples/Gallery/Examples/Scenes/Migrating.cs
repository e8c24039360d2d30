using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Gallery;

public sealed partial class Migrating : Scene
{
    protected override void Create()
    {
        // What the first release of some game saved.
        var old = new FirstSave("Ada", Loudness: 80);
        Storage.SetJson("migrating", old, Saves.Default.FirstSave);

        // Each migration takes a save one version on.
        var schema = new SaveSchema<Save>(
            Saves.Default.Save,
            save => save.Rename("Loudness", "Volume"),
            save => save["Volume"] = (float)save["Volume"]! / 100,
            save => save["Items"] = new JsonArray("sword", "map"));
        var loaded = Storage.GetJson("migrating", schema)!;

        var before = AddCard("Saved as version 1", $"Name: {old.Name}", $"Loudness: {old.Loudness}");
        var after = AddCard(
            "Loaded as version 4", $"Name: {loaded.Name}", $"Volume: {loaded.Volume}", $"Items: {string.Join(", ", loaded.Items)}");
        Add.Row(before, after).SetGap(40).SetAnchor(Anchor.Center);
        Add.Caption(400, 420, "Three migrations rename a property, rescale it and add another.");
    }

    private Panel AddCard(string title, params string[] lines) =>
        Add.Panel([Add.Label(title).SetVariant("title"), .. lines.Select(line => Add.Label(line))]).SetWidth(320).SetHeight(200);

    private sealed record FirstSave(string Name, int Loudness);

    private sealed record Save(string Name, float Volume, string[] Items);

    [JsonSerializable(typeof(FirstSave))]
    [JsonSerializable(typeof(Save))]
    private sealed partial class Saves : JsonSerializerContext;
}
