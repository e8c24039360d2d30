namespace Phasor;

/// <summary>GLSL, and the name that messages give it. A string becomes one by itself, and <c>Load.Shader</c> reads one.</summary>
public sealed class ShaderCode
{
    /// <summary>Wraps some GLSL.</summary>
    /// <param name="text">The GLSL.</param>
    /// <param name="name">Its file, or anything else that tells where it is from.</param>
    public ShaderCode(string text, string? name = null) =>
        (Text, Name) = ((text ?? throw new ArgumentNullException(nameof(text))).ReplaceLineEndings("\n"), name);

    /// <summary>The GLSL.</summary>
    public string Text { get; }

    /// <summary>Its file, if it has one.</summary>
    public string? Name { get; }

    /// <summary>Wraps some GLSL.</summary>
    public static implicit operator ShaderCode(string text) => new(text);

    /// <inheritdoc/>
    public override string ToString() => Name ?? "shader text";
}

internal sealed record ShaderReader : AssetReader<ShaderCode>
{
    public override ShaderCode Read(AssetFile file) =>
        file.ReadText() is var text && !string.IsNullOrWhiteSpace(text)
            ? new(text, file.Path)
            : throw new InvalidDataException("It is empty.");
}
