using System.Text;

namespace Phasor;

/// <summary>Turns an asset's bytes into text: as UTF-8, or as a byte order mark says.</summary>
internal static class TextDecoder
{
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    /// <summary>All the text. A byte that is not UTF-8 refuses the file.</summary>
    public static string Decode(byte[] bytes, string path)
    {
        using var reader = Open(bytes, Strict);
        try
        {
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException e)
        {
            throw new InvalidDataException($"\"{path}\" is not UTF-8 text. Save it as UTF-8, or load it as bytes.", e);
        }
    }

    /// <summary>A reader for a format in which only ASCII has a meaning. A byte that is not UTF-8 reads as U+FFFD.</summary>
    public static StreamReader OpenAscii(byte[] bytes) => Open(bytes, Encoding.UTF8);

    private static StreamReader Open(byte[] bytes, Encoding encoding) => new(new MemoryStream(bytes), encoding);
}
