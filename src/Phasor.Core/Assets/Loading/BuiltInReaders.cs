using System.Text.Json;
using Phasor.Curves;

namespace Phasor;

internal abstract record TextureReaderBase : AssetReader<Texture>
{
    public override void Install(Game game, Texture asset) => game.Textures.Prepare(asset);

    public override Texture Reload(Game game, Texture live, Texture fresh)
    {
        live.Table.Pages.ForEach(game.Textures.ReleaseCopies);
        TextureReplacing.Replace(live, fresh);
        foreach (var panel in LiveObjects.Of<NineSlice>(game))
            panel.ForgetSlices();
        return live;
    }
}

internal sealed record TextureReader(SpriteSheetConfig? Sheet) : TextureReaderBase
{
    public override Texture Read(AssetFile file)
    {
        var texture = Texture.Adopt(file.Key, file.ReadImage());
        if (Sheet?.FindProblem(texture.Width, texture.Height) is { } problem)
            throw new InvalidDataException(problem);

        Sheet?.Cut(texture);
        return texture;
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
    public override JsonElement Read(AssetFile file)
    {
        // This is a game's own data, of which only the depth is limited.
        byte[] json = System.Text.Encoding.UTF8.GetBytes(file.ReadText());
        var token = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = file.Limits.MaxNesting + 1 });
        while (token.Read())
            file.Limits.CheckNesting(token);
        return JsonElement.Parse(json, new() { MaxDepth = file.Limits.MaxNesting });
    }
}

internal sealed record CurveReader : AssetReader<Curve>
{
    public override Curve Read(AssetFile file) => Curve.FromJson(file.ReadText());
}

internal sealed record FontReader : AssetReader<Font>
{
    public override Font Read(AssetFile file) => Font.FromBytes(file.ReadBytes());

    public override Font Reload(Game game, Font live, Font fresh)
    {
        Font Renewed(Font font) => font == live ? fresh : font;
        foreach (var text in LiveObjects.Of<Text>(game))
        {
            text.Font = Renewed(text.Font);
            text.FallbackFonts = [.. text.FallbackFonts.Select(Renewed)];
        }
        return fresh;
    }
}
