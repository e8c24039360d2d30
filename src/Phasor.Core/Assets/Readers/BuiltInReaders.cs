using System.Text.Json;
using Phasor.Curves;

namespace Phasor;

internal abstract record TextureReaderBase : AssetReader<Texture>
{
    public sealed override Texture Read(AssetFile file) => file.ReadInSteps(ReadInSteps);

    /// <summary>Yields null after each step, and then the texture.</summary>
    public abstract IEnumerable<Texture?> ReadInSteps(AssetFile file);

    internal override void Install(AssetHost host, Texture asset) => host.Textures.Prepare(asset);

    internal override Texture Reload(AssetHost host, Texture live, Texture fresh)
    {
        live.Table.Pages.ForEach(host.Device.Release);
        TextureReloader.Replace(live, fresh);
        host.Animations.FollowTags(live);
        return live;
    }
}

internal sealed record TextureReader(SpriteSheetConfig? Sheet) : TextureReaderBase
{
    public override IEnumerable<Texture?> ReadInSteps(AssetFile file)
    {
        Texture? texture = null;
        foreach (var made in file.ReadTexture(file.Key, file.ReadImage))
        {
            texture = made;
            yield return null;
        }

        if (Sheet is not null)
        {
            if (Sheet.FindProblem(texture!.Width, texture.Height) is { } problem)
                throw new InvalidDataException(problem);
            foreach (object? _ in Sheet.CutInSteps(texture))
                yield return null;
        }

        yield return texture;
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

internal sealed record ShaderReader : AssetReader<ShaderCode>
{
    public override ShaderCode Read(AssetFile file)
    {
        string text = file.ReadText();
        return string.IsNullOrWhiteSpace(text) ? throw new InvalidDataException("It is empty.") : ShaderCode.FromFile(text, file.Path);
    }

    internal override ShaderCode Reload(AssetHost host, ShaderCode live, ShaderCode fresh)
    {
        live.Rewrite(fresh.Text, host.Device.Renderer);
        return live;
    }
}
