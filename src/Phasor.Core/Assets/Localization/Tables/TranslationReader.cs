namespace Phasor;

/// <summary>Loads string tables.</summary>
public static class TranslationLoading
{
    extension(Loader load)
    {
        /// <summary>
        /// Loads a CSV, TSV, JSON or gettext PO file into <see cref="Game.Translations"/>. Its texts replace any that were loaded before
        /// under the same keys.
        /// </summary>
        /// <param name="path">The file. Its extension tells its format.</param>
        /// <param name="language">
        /// The language of a JSON or PO file, or the only one to take from a file of several. By default the file says, or its path does,
        /// as in <c>pt-BR.json</c> and <c>de/menu.po</c>.
        /// </param>
        public LoadTask Translations(string path, string? language = null)
        {
            var reader = new TranslationReader(language is null ? null : LanguageTag.Require(language, nameof(language)));
            return TranslationCatalog.Of(load.Host).Expect(load.Add(load.Resolve(path), path, reader));
        }
    }
}

internal sealed record TranslationReader(string? Language) : AssetReader<TranslationTable>
{
    public override TranslationTable Read(AssetFile file)
    {
        string extension = file.Path[(file.Path.LastIndexOf('.') + 1)..].ToLowerInvariant();
        Action<string, TableBuilder> read = extension switch
        {
            "csv" or "tsv" or "tab" or "txt" => SheetTable.Read,
            "json" or "jsonc" or "arb" => JsonTable.Read,
            "po" or "pot" => PoTable.Read,
            "mo" => throw new InvalidDataException("It is compiled. Load the .po file that it was made from."),
            "xlsx" or "xls" or "ods" => throw new InvalidDataException("It is a workbook. Save its sheet as CSV UTF-8, and load that."),
            _ => throw new InvalidDataException("Its name must end in .csv, .tsv, .txt, .json, .arb, .po or .pot, to tell its format."),
        };

        // DOS programs end a file with Ctrl+Z.
        string text = file.ReadText().TrimStart('\uFEFF').TrimEnd('\u001A');
        if (string.IsNullOrWhiteSpace(text))
            throw new InvalidDataException("It is empty.");
        if (text.IndexOf('\0') is >= 0 and int nul)
        {
            throw TableBuilder.Error(
                text.AsSpan(0, nul).Count('\n') + 1,
                "it has a NUL character. Remove that, or if the file is UTF-16 with no byte order mark, save it as UTF-8");
        }

        var builder = new TableBuilder(file.Path, Language, file.Limits);
        read(text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n'), builder);
        return builder.Finish();
    }

    // This runs for a reload too, so nothing is left to do in Reload.
    internal override void Install(AssetHost host, TranslationTable asset) => TranslationCatalog.Of(host).Add(asset);
}
