namespace Phasor;

/// <summary>Tells a file's format by its first bytes, so that one that is refused can be named.</summary>
internal static class FileKind
{
    public const string Wav = "a WAV sound", Ogg = "an Ogg file", Flac = "a FLAC sound", Svg = "an SVG drawing";

    /// <summary>The start of a message, such as "It is a TIFF image".</summary>
    public static string Describe(ReadOnlySpan<byte> file) =>
        file.IsEmpty ? "The file is empty" : Of(file) is { } kind ? $"It is {kind}" : "Its format is not known";

    public static string? Of(ReadOnlySpan<byte> file)
    {
        var start = file[..Math.Min(file.Length, 1084)];
        var form = start[Math.Min(8, start.Length)..];
        var text = start.TrimStart("\uFEFF \t\r\n"u8);
        return start switch
        {
            _ when (start.StartsWith("RIFF"u8) || start.StartsWith("RF64"u8)) && form.StartsWith("WAVE"u8) => Wav,
            _ when start.StartsWith("OggS"u8) => Ogg,
            _ when start.StartsWith("fLaC"u8) => Flac,
            _ when start.StartsWith("RIFX"u8) => "a big-endian WAV sound",
            _ when start.StartsWith("FORM"u8) && form.StartsWith("AIF"u8) => "an AIFF sound",
            _ when start.StartsWith("caff"u8) => "a Core Audio sound",
            _ when start.StartsWith(".snd"u8) => "a Sun AU sound",
            _ when start.StartsWith("MThd"u8) => "a MIDI score",
            _ when start.StartsWith("Extended Module"u8) || start.StartsWith("IMPM"u8) || start.IndexOf("SCRM"u8) == 44
                || start.IndexOf("M.K."u8) == 1080 => "a tracker module",
            [0xFF, 0xF0 or 0xF1 or 0xF8 or 0xF9, ..] => "an AAC sound",
            [0xFF, >= 0xF4 and <= 0xF7 or 0xFC or 0xFD, ..] => "an MPEG Layer I or II sound",
            [0x30, 0x26, 0xB2, 0x75, ..] => "a Windows Media file",
            [0x1A, 0x45, 0xDF, 0xA3, ..] => "a WebM or Matroska file",
            _ when start.IndexOf("ftyp"u8) == 4 => form.StartsWith("avi"u8) ? "an AVIF image"
                : form.StartsWith("hei"u8) || form.StartsWith("mif"u8) ? "a HEIF image"
                : "an MP4 or M4A file",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "a PNG image",
            [0xFF, 0xD8, ..] => "a JPEG image",
            [0xFF, 0x0A, ..] or [_, _, _, _, (byte)'J', (byte)'X', (byte)'L', ..] => "a JPEG XL image",
            [0xAB, (byte)'K', (byte)'T', (byte)'X', ..] => "a KTX texture",
            [0x76, 0x2F, 0x31, 0x01, ..] => "an OpenEXR image",
            [0, 0, 1 or 2, 0, > 0, 0, ..] => "a Windows icon or cursor",
            _ when start.StartsWith("DDS "u8) => "a DDS texture",
            _ when start.StartsWith("II*\0"u8) || start.StartsWith("MM\0*"u8) => "a TIFF image",
            _ when start.StartsWith("8BPS"u8) => "a Photoshop file",
            _ when start.StartsWith("gimp xcf"u8) => "a GIMP file",
            _ when start.StartsWith("%PDF"u8) => "a PDF or Illustrator file",
            _ when start.StartsWith("PK\u0003\u0004"u8) => start.IndexOf("krita"u8) >= 0 ? "a Krita file" : "a ZIP archive",
            _ when text.StartsWith("<"u8) && start.IndexOf("<svg"u8) >= 0 => Svg,
            _ when text.StartsWith("<!DOCTYPE html"u8) || text.StartsWith("<!doctype html"u8) || text.StartsWith("<html"u8) => "a web page",
            _ when text.StartsWith("version"u8) && start.IndexOf("git-lfs"u8) >= 0 =>
                "a Git LFS pointer, which `git lfs pull` replaces with the real file",
            _ => null,
        };
    }
}
