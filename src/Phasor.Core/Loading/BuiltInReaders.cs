using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Phasor.Curves;

namespace Phasor;

internal sealed record TextureReader(SpriteSheetConfig? Sheet) : AssetReader<Texture>
{
    public override Texture Read(AssetFile file)
    {
        var texture = Texture.Adopt(file.Key, file.ReadImage());
        if (Sheet?.FindProblem(texture.Width, texture.Height) is { } problem)
            throw new InvalidDataException(problem);

        Sheet?.Cut(texture);
        return texture;
    }

    public override void Install(Game game, Texture asset)
    {
        if (game.Renderer.FindSizeProblem(asset.Width, asset.Height) is { } problem)
            throw new InvalidDataException(problem);
        asset.Filter = game.Textures.DefaultFilter;
    }
}

internal sealed record PlainTextReader : AssetReader<string>
{
    public override string Read(AssetFile file) => file.ReadText();
}

internal sealed record BytesReader : AssetReader<byte[]>
{
    public override byte[] Read(AssetFile file) => file.ReadBytes();
}

internal sealed record JsonTreeReader : AssetReader<JsonElement>
{
    public override JsonElement Read(AssetFile file) => JsonElement.Parse(file.ReadText());
}

internal sealed record TypedJsonReader<T>(JsonTypeInfo<T> TypeInfo) : AssetReader<T> where T : notnull
{
    public override T Read(AssetFile file) =>
        JsonSerializer.Deserialize(file.ReadText(), TypeInfo) ?? throw new InvalidDataException($"It holds null, not a {typeof(T).Name}.");
}

internal sealed record CurveReader : AssetReader<Curve>
{
    public override Curve Read(AssetFile file) => Curve.FromJson(file.ReadText());
}
