using Site;

try
{
    switch (args)
    {
        case []:
            SiteBuilder.Build(publishedGames: null);
            return 0;
        case ["--games", var folder]:
            SiteBuilder.Build(Path.GetFullPath(folder));
            return 0;
        case ["--index"]:
            GalleryIndex.Update();
            Thumbnails.TakeMissing();
            return 0;
        default:
            Console.Error.WriteLine("""
                With no flags, this builds the site into artifacts/site.
                  --games FOLDER  takes the games from where .ci/check-browser has published them
                  --index         only rewrites the index in docs/gallery.md, and takes the pictures that docs/images/gallery lacks
                """);
            return 1;
    }
}
catch (Exception e) when (e is InvalidDataException or IOException)
{
    Console.Error.WriteLine(e.Message);
    return 1;
}
