using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Phasor;

/// <summary>Reads a JSON asset as a game's own type.</summary>
internal sealed record TypedJsonReader<T>(JsonTypeInfo<T> TypeInfo) : AssetReader<T> where T : notnull
{
    public override T Read(AssetFile file)
    {
        var contract = JsonContracts.ForAssets(TypeInfo);
        string text = file.ReadText();
        var value = JsonSerializer.Deserialize(text, contract) ?? throw new InvalidDataException($"It holds null, not a {typeof(T).Name}.");

        // A game's own types may pass over what an editor adds to a file, but a vector or a colour has nothing to spare.
        using var json = JsonDocument.Parse(text, JsonContracts.DocumentOptions(contract));
        return JsonRenames.Find(json.RootElement, contract, JsonContracts.IsLibraryValue) is { } mismatch
            ? throw new InvalidDataException($"In its JSON, {mismatch}.")
            : value;
    }
}
