namespace Gallery;

public sealed class Scripts : Scene
{
    private static readonly string[] Fonts = ["arabic", "hebrew", "devanagari", "bengali", "tamil", "thai", "khmer", "cjk"];

    private static readonly (string Language, string Words)[] NewGame =
    [
        ("Arabic", "لعبة جديدة"), ("Hebrew", "משחק חדש"), ("Hindi", "नया खेल शुरू"), ("Bengali", "নতুন যাত্রা"), ("Tamil", "புதிய ஆட்டம்"),
        ("Thai", "เริ่มเกมใหม่"), ("Khmer", "ល្បែងថ្មី"), ("Vietnamese", "Trò chơi mới"), ("Korean", "새 게임"), ("Japanese", "はじめから"),
    ];

    private Text _mixed = null!;
    private Graphics _selection = null!;
    private TextCaret _anchor = 4;
    private TextCaret _caret = 14;

    protected override void Preload()
    {
        foreach (string font in Fonts)
            Load.Font(font, $"fonts/{font}.ttf");
    }

    protected override void Create()
    {
        // Every text of the game now finds these scripts by itself.
        Game.Texts.DefaultStyle = new() { FallbackFonts = Fonts };

        var cards = Add.Graphics().FillStyle(Palette.Slate);
        foreach (var (index, (language, words)) in NewGame.Index())
        {
            var corner = new Vector2(24 + 152 * (index % 5), 24 + 104 * (index / 5));
            cards.FillRoundedRect(corner.X, corner.Y, 144, 96, 12);
            Add.Text(corner.X + 72, corner.Y + 18, language, new() { Size = 13, Color = Palette.Mist }).SetOrigin(0.5f);
            var label = new TextStyle { Size = 26, FixedWidth = 128, Align = TextAlign.Center, Overflow = TextOverflow.Shrink };
            Add.Text(corner.X + 72, corner.Y + 58, words, label).SetOrigin(0.5f);
        }

        cards.FillRoundedRect(24, 240, 752, 186, 12);
        Add.Text(44, 254, "Both directions in one paragraph. Drag to select.", new() { Size = 13, Color = Palette.Mist });
        _selection = Add.Graphics();
        _mixed = Add.Text(
            44,
            284,
            "وجد اللاعب Ada Lovelace سيفاً بقوة 1,250 في المرحلة (Crystal Cave) بعد معركة طويلة مع التنين!",
            new() { Size = 28, WrapWidth = 712, FixedWidth = 712 });
        _mixed.PointerDown += e => _anchor = _caret = _mixed.GetCaretAt(e.LocalPosition);
        _mixed.PointerMove += e => _caret = e.Pointer.IsDown ? _mixed.GetCaretAt(e.LocalPosition) : _caret;
        _mixed.PointerDown += _ => PaintSelection();
        _mixed.PointerMove += _ => PaintSelection();
        PaintSelection();
    }

    private void PaintSelection()
    {
        _selection.Clear().SetPosition(_mixed.X, _mixed.Y).FillStyle(Palette.Violet, 0.45f);
        foreach (var part in _mixed.GetSelectionBounds(_anchor.Index, _caret.Index))
            _selection.FillRect(part.X, part.Y, part.Width, part.Height);

        var caret = _mixed.GetCaretBounds(_caret);
        _selection.FillStyle(Palette.Amber).FillRect(caret.X - 1, caret.Y, 2, caret.Height);
    }
}
