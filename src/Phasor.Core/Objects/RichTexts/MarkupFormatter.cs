using System.ComponentModel;
using System.Runtime.CompilerServices;
using Phasor.Rendering;

namespace Phasor;

/// <summary>
/// What the compiler turns <c>$"[b]{name}[/b]"</c> into. The values are escaped, so a player's text stays text, unless their format is
/// <c>markup</c>. No string is made.
/// </summary>
[InterpolatedStringHandler]
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct MarkupFormatter(int literalLength, int formattedCount)
{
    private const string TrustedFormat = "markup";

    private TextFormatter _markup = new(literalLength, formattedCount);
    private bool _isRightToLeft;

    internal readonly ReadOnlySpan<char> Markup => _markup.Text;

    /// <summary>Appends a literal part of the interpolated string, as markup.</summary>
    public void AppendLiteral(string value)
    {
        _isRightToLeft |= BidiIsolation.HasDirection(value);
        _markup.AppendLiteral(value);
    }

    /// <summary>Appends an interpolated value, escaped as plain text unless the format is <c>markup</c>.</summary>
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
    {
        if (!typeof(T).IsValueType && value is LocalizedText translation)
        {
            AppendFormatted(translation, alignment);
            return;
        }

        var text = new TextFormatter(0, 1);
        text.AppendFormatted(value, alignment, format == TrustedFormat ? null : format);
        AppendFormatted(text.Text, 0, format);
        text.Release();
    }

    /// <summary>Appends an interpolated number.</summary>
    public void AppendFormatted(int value, int alignment = 0, string? format = null)
    {
        KeepFromNamingATag();
        _markup.AppendFormatted(value, alignment, format);
    }

    /// <summary>Appends an interpolated number.</summary>
    public void AppendFormatted(long value, int alignment = 0, string? format = null)
    {
        KeepFromNamingATag();
        _markup.AppendFormatted(value, alignment, format);
    }

    /// <summary>Appends an interpolated number.</summary>
    public void AppendFormatted(float value, int alignment = 0, string? format = null)
    {
        KeepFromNamingATag();
        _markup.AppendFormatted(value, alignment, format);
    }

    /// <summary>Appends an interpolated number.</summary>
    public void AppendFormatted(double value, int alignment = 0, string? format = null)
    {
        KeepFromNamingATag();
        _markup.AppendFormatted(value, alignment, format);
    }

    /// <summary>Adds a translation as it reads now. Its own text is markup and its arguments are escaped, whatever the format.</summary>
    public void AppendFormatted(LocalizedText value, int alignment = 0, string? format = null) =>
        _markup.AppendFormatted((value ?? throw new ArgumentNullException(nameof(value))).ToMarkup(), alignment, format);

    /// <summary>Appends interpolated characters, escaped as plain text unless the format is <c>markup</c>.</summary>
    public void AppendFormatted(string? value, int alignment = 0, string? format = null) =>
        AppendFormatted(value.AsSpan(), alignment, format);

    /// <summary>Appends interpolated characters, escaped as plain text unless the format is <c>markup</c>.</summary>
    public void AppendFormatted(scoped ReadOnlySpan<char> value, int alignment = 0, string? format = null)
    {
        if (format == TrustedFormat)
        {
            _markup.AppendFormatted(value, alignment);
            return;
        }

        KeepFromNamingATag();
        int padding = Math.Max(0, Math.Abs(alignment) - value.Length);
        _markup.AppendFormatted([], alignment > 0 ? padding : 0);
        bool isInTag = Markup.LastIndexOf('[') > Markup.LastIndexOf(']');
        bool isIsolated = !isInTag && BidiIsolation.IsNeeded(value, _isRightToLeft);
        using var room = new PooledArray<char>(MarkupValue.RoomFor(value));
        _markup.AppendFormatted(room.Span[..MarkupValue.Write(value, room.Span, escapesBrackets: true, isIsolated)]);
        _markup.AppendFormatted([], alignment < 0 ? padding : 0);
    }

    /// <summary>Gives its memory back.</summary>
    internal void Release() => _markup.Release();

    /// <summary>A value never names a tag, so the brackets of <c>$"[{name}] says"</c> are text.</summary>
    private void KeepFromNamingATag()
    {
        int bracket = Markup.LastIndexOfAny('[', ']');
        if (bracket < 0 || Markup[bracket] != '[' || !MarkupValue.WouldNameTag(Markup[(bracket + 1)..]))
            return;

        var rewritten = new TextFormatter(Markup.Length, 1);
        rewritten.AppendFormatted(Markup[..bracket]);
        rewritten.AppendLiteral("[lb]");
        rewritten.AppendFormatted(Markup[(bracket + 1)..]);
        _markup.Release();
        _markup = rewritten;
    }
}
