namespace Phasor;

/// <summary>A font that text can be laid out in: a <see cref="Font"/> of outlines, or a <see cref="BitmapFont"/> of pictures.</summary>
public abstract class FontFace
{
    private protected FontFace()
    {
    }

    /// <summary>The height of one line in pixels, at a font size.</summary>
    public abstract float GetLineHeight(float fontSize);
}
