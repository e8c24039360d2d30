namespace Phasor;

internal sealed record FontReader : AssetReader<Font>
{
    public const char Separator = '\n';

    public int Face { get; init; }

    public string? FaceName { get; init; }

    /// <summary>The rest of a family. It is one string, so that two readers of the same files are equal.</summary>
    public string MorePaths { get; init; } = "";

    public override Font Read(AssetFile file)
    {
        var others = Array.ConvertAll(MorePaths.Split(Separator, StringSplitOptions.RemoveEmptyEntries), file.Other);
        foreach (var other in others)
            other.Prefetch();

        byte[] bytes = file.ReadBytes();
        var font = FaceName is null ? Font.Adopt(bytes, Face, file.Limits) : Font.Adopt(bytes, FaceName, file.Limits);
        return others.Length == 0 ? font : Font.Family([font, .. others.Select(ReadMember)]);
    }

    internal override Font Reload(AssetHost host, Font live, Font fresh)
    {
        host.ReplaceInObjects(live, fresh);
        return fresh;
    }

    private static Font ReadMember(AssetFile file)
    {
        try
        {
            return Font.Adopt(file.ReadBytes(), 0, file.Limits);
        }
        catch (InvalidDataException e)
        {
            throw new InvalidDataException($"Its member \"{file.Path}\" cannot be read. {e.Message}", e);
        }
    }
}
