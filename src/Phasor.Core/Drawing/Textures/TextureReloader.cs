namespace Phasor;

/// <summary>Gives a live texture the pixels and frames of one that has just been read.</summary>
internal static class TextureReloader
{
    public static void Replace(Texture live, Texture fresh)
    {
        var table = live.Table;
        var pages = fresh.Table.Pages;
        for (int i = 0; i < pages.Count; i++)
        {
            if (i == table.Pages.Count)
                Texture.Adopt(live.Key, new(1, 1), pageOf: live);
            table.Pages[i].TakePixels(pages[i]);
        }

        // A frame that has gone from the file keeps its name and its place, since objects and animations may still show it.
        foreach (var frame in table.Frames.Concat(table.Slices.Values))
            frame.Reshape(frame.Region.Intersection(frame.Texture.Bounds), frame.Layout);
        foreach (var frame in fresh.Frames)
        {
            var page = table.Pages[pages.IndexOf(frame.Texture)];
            var kept = table.ByName.GetValueOrDefault(frame.Name) ?? page.AddFrame(frame.Name, frame.Region);
            kept.MoveTo(page, frame.Region, frame.Layout);
        }

        foreach (var (name, slice) in fresh.Table.Slices)
        {
            var page = table.Pages[pages.IndexOf(slice.Texture)];
            table.Slices.TryAdd(name, slice);
            table.Slices[name].MoveTo(page, slice.Region, slice.Layout);
        }

        int PlaceOf(int index) => table.ByName[fresh.Frames[index].Name].Index;
        table.Tags.Clear();
        table.Tags.AddRange(fresh.Tags.Select(tag => tag with
        {
            From = PlaceOf(tag.From),
            To = PlaceOf(tag.To),
            Scattered = [.. Enumerable.Range(tag.From, tag.To - tag.From + 1).Select(PlaceOf)],
        }));
    }
}
