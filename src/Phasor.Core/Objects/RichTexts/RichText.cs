using Phasor.Rendering;

namespace Phasor;

/// <summary>Text with BBCode markup: colours, fonts, pictures, links and moving letters, in one batch.</summary>
/// <example><code>Add.RichText(16, 16, "Bring me [color=gold][b]5 coins[/b][/color]!").Typewriter.Start();</code></example>
/// <remarks>
/// <c>SetMarkup</c> gives it markup. Its <c>Text</c> is what is shown, without the tags, and all indexes count in that. Setting
/// <c>Text</c> shows the characters as they are.
/// </remarks>
public partial class RichText : Text
{
    private readonly MarkupParser _parser = new();
    private readonly ScratchList<LayoutSpan> _spans = new(capacity: 2);
    private MarkupDocument _document = new();

    // Markup is read into this one, so that a mistake leaves the text as it was.
    private MarkupDocument _spare = new();
    private LetterAnimator? _animator;
    private Typewriter? _typewriter;
    private double _markupSetAt;
    private bool _isPlain = true;
    private bool _isAnimating;

    /// <summary>Makes an empty rich text whose top-left corner is at a point. <c>Add.RichText</c> also adds it to the scene.</summary>
    /// <exception cref="AssetException">The style names a font that is not loaded.</exception>
    public RichText(Scene scene, float x, float y, TextStyle? style = null) : base(scene, x, y, "", style)
    {
    }

    /// <summary>The rich text's markup, with the values that were put into it escaped.</summary>
    public string Markup => _isPlain ? Escape(Text) : new(_document.Source.Span);

    /// <summary>The typewriter effect, which reveals the rich text letter by letter and page by page.</summary>
    public Typewriter Typewriter => _typewriter ??= new(this);

    /// <summary>The milliseconds that it has been running for.</summary>
    internal double Clock { get; private set; }

    internal MarkupDocument Document => _document;

    internal TextLayout CurrentLayout => Layout;

    private protected override bool IsMarkup => true;

    /// <summary>
    /// Writes text so that markup shows it as it is. Interpolated values and a translation's arguments need none of this.
    /// </summary>
    public static string Escape(string text) => MarkupParser.Escape(text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>The time on its clock at which a character appeared.</summary>
    internal double ShownAt(int index) => _typewriter?.ShownAt(index) ?? _markupSetAt;

    internal void ShowMarkup(ReadOnlySpan<char> markup)
    {
        Parse(markup, isNew: true);
        EndTranslation();
    }

    internal override void OnAssetReplaced(object live, object fresh)
    {
        base.OnAssetReplaced(live, fresh);
        foreach (ref var span in _document.Spans.Span)
        {
            if (span.Style.Font != live)
                continue;

            span = span with { Style = span.Style with { Font = (Font)fresh } };
            InvalidateLayout();
        }
    }

    internal override void OnRecycled()
    {
        base.OnRecycled();
        _typewriter?.Stop();
    }

    /// <inheritdoc/>
    protected internal override void PreUpdate(GameTime time)
    {
        Clock += time.Delta;
        _typewriter?.Update(time.Delta);
        FollowPointer();
    }

    private protected override void ShowPlain(ReadOnlySpan<char> text)
    {
        if (_isPlain && text.SequenceEqual(Characters))
        {
            Rewind();
            return;
        }

        CheckIsIdle();
        _spare.Clear();
        _spare.Append(text, new());
        Adopt(isPlain: true, isNew: true);
    }

    private protected override void ShowTranslation(ReadOnlySpan<char> text, string key, bool isNew)
    {
        try
        {
            Parse(text, isNew);
        }
        catch (FormatException e)
        {
            // A translator's slip must not end a game that has shipped.
            _spare.Clear();
            _spare.Append(MarkupParser.Unescape(text.ToString()), new());
            Adopt(isPlain: true, isNew);
            Scene.Game.Texts.WarnOnce(
                $"The translation \"{key}\" in {Scene.Game.Translations.Language} is shown with its tags. {e.Message}");
        }
    }

    private protected override void ChooseInks(TextPaint paint)
    {
        var own = OwnInk;
        var inks = paint.Inks.Resize(_document.Spans.Count);
        float largest = 0;
        for (int span = 0; span < inks.Length; span++)
        {
            var style = _document.Spans[span].Style;
            var color = style.Link < 0 ? style.Color
                : (style.Link == _hoveredLink ? LinkHoverColor : null) ?? style.Color ?? LinkColor;
            inks[span] = new(color ?? own.Color, style.StrokeColor ?? own.StrokeColor, style.StrokeThickness ?? own.StrokeThickness)
            {
                Underline = style.Underline ?? (own.Underline || (style.Link >= 0 && UnderlineLinks)),
                Strikethrough = style.Strikethrough ?? own.Strikethrough,
                Highlight = style.Highlight,
                Image = style.Image,
            };
            largest = MathF.Max(largest, _spans[span].Size);
        }

        foreach (var parameter in _document.Parameters.Span)
            largest = parameter.Name is "amp" ? MathF.Max(largest, MathF.Abs(parameter.Value)) : largest;
        paint.EffectReach = _document.Effects.Count > 0 ? 2 * largest : null;
    }

    private protected override ReadOnlySpan<MeshQuad> Animate(DrawContext context, QuadMesh mesh)
    {
        if (mesh.Letters is null)
            return mesh.Quads;

        _isAnimating = true;
        try
        {
            return (_animator ??= new()).Animate(this, _document, Layout, mesh, new(Clock, Inset, context.RoundsPixels));
        }
        finally
        {
            _isAnimating = false;
        }
    }

    private protected override void DestroyParts()
    {
        base.DestroyParts();
        _typewriter?.Stop();
    }

    private void LayOut(TextLayout layout, int pageStart)
    {
        var style = LayoutStyle;
        var own = style.FontChoice;
        var spans = _spans.Resize(_document.Spans.Count);
        for (int i = 0; i < spans.Length; i++)
        {
            var (end, tags) = _document.Spans[i];
            var font = own with
            {
                Font = tags.Font ?? own.Font,
                Weight = tags.Weight ?? own.Weight,
                Italic = tags.Italic ?? own.Italic,
                Variations = tags.Variations ?? own.Variations,
                Features = tags.Features ?? own.Features,
                Language = tags.Language ?? own.Language,
            };
            spans[i] = new(end, font, (tags.Size ?? FontSize) * tags.SizeFactor, tags.Image is null ? null : tags.ImageSize);
        }

        layout.Run(Characters, style, spans, pageStart);
    }

    private void Parse(ReadOnlySpan<char> markup, bool isNew)
    {
        if (!_isPlain && markup.SequenceEqual(_document.Source.Span))
        {
            if (isNew)
                Rewind();
            return;
        }

        CheckIsIdle();
        _parser.Parse(markup, Scene.Game, _spare);
        Adopt(isPlain: false, isNew);
    }

    private void CheckIsIdle()
    {
        if (_isAnimating)
            throw new InvalidOperationException("An effect cannot change the text that it is drawing. Do that in Update.");
    }

    /// <param name="isPlain">Whether the spare document was filled with no parsing.</param>
    /// <param name="isNew">False if it is the same line of the game, in another language or with other arguments.</param>
    private void Adopt(bool isPlain, bool isNew)
    {
        (_document, _spare) = (_spare, _document);
        _isPlain = isPlain;
        _markupSetAt = isNew ? Clock : _markupSetAt;
        Store(_document.Text.Span);
        InvalidateLayout();
        _pageAnchor = null;
        if (isNew)
            Rewind();
        else
            _typewriter?.OnReworded();
    }

    /// <summary>What a new line shows never depends on the last, even if that had the same words.</summary>
    private void Rewind()
    {
        TurnTo(0, anchor: 0);
        _typewriter?.Reset();
    }
}
