namespace Phasor.Tests;

/// <summary>Each letter's cell is 10 pixels wide. Capitals in a case stand for Hebrew letters.</summary>
[Category("Quick")]
public sealed class TextDirectionTests
{
    [TestCase("ab AB 12 CD cd", TextDirection.Auto, "ab DC 12 BA cd")]
    [TestCase("AB ab cd CD.", TextDirection.Auto, ".DC ab cd BA")]
    [TestCase("ab AB.", TextDirection.RightToLeft, ".BA ab")]
    [TestCase("AB ab.", TextDirection.LeftToRight, "BA ab.")]
    public void CharactersStandInTheirVisualOrder(string typed, TextDirection direction, string seen)
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.Text(0, 0, Hebrew(typed), new() { Direction = direction });

        Assert.That(string.Concat(typed.Index().OrderBy(letter => text.GetCharacterBounds(letter.Index).X).Select(letter => letter.Item)),
            Is.EqualTo(seen));
    }

    [TestCase("ab", TextAlign.Start, null, 0)]
    [TestCase("ab", TextAlign.End, null, 80)]
    [TestCase("AB", TextAlign.Start, null, 90)]
    [TestCase("AB", TextAlign.End, null, 10)]
    [TestCase("AB", TextAlign.Left, null, 10)]
    [TestCase("a B", TextAlign.Start, "he", 90)]
    [TestCase("a b", TextAlign.Start, "he", 0)]
    public void StartAndEndFollowTheParagraph(string typed, TextAlign align, string? language, float firstLetter)
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.Text(0, 0, Hebrew(typed), new() { FixedWidth = 100, Align = align, Language = language });

        Assert.That(text.GetCharacterBounds(0).X, Is.EqualTo(firstLetter).Within(1e-3));
    }

    [Test]
    public void WrappedLinesAreReorderedOneByOneAndTheirSpacesHang([Values(0, 2)] float spacing)
    {
        using var game = Games.With().WithSquares();
        float width = 50 + 4 * spacing;
        var text = game.Scene.Add.Text(0, 0, Hebrew("AB ab cd CD"), new() { WrapWidth = width, LetterSpacing = spacing });

        Assert.That(text.Size, Near.To(width, 20));
        Assert.That(
            Enumerable.Range(0, 11).Select(index => text.GetCharacterBounds(index).X / (10 + spacing)),
            Is.EqualTo(new[] { 4, 3, 2, 0, 1, -1, 3, 4, 2, 1, 0 }).Within(1e-3));
    }

    [Test]
    public void JustifiedLineOfBothDirectionsReachesBothEdges()
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.Text(0, 0, Hebrew("a bbbbbb A B c dddd"), new() { WrapWidth = 80, Align = TextAlign.Justify });

        Assert.That(new[] { 11, 9, 13 }.Select(index => text.GetCharacterBounds(index).X), Is.EqualTo(new[] { 0, 35, 70 }).Within(1e-3));
    }

    [Test]
    public void CaretStandsWhereItWasClickedAlsoWhereDirectionsMeet()
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.Text(0, 0, Hebrew("abABCcd\n\nAB12"), new() { Padding = new(5) });

        for (int x = 6; x < 75; x += 4)
            Assert.That(
                text.GetCaretBounds(text.GetCaretAt(new(x, 8))).X, Is.EqualTo(5 + 10 * Math.Floor(x / 10.0)).Within(1e-3), $"At {x}.");
        Assert.That(text.GetCaretAt(new(24, 8)), Is.EqualTo(new TextCaret(2, IsAfterPrevious: true)));
        Assert.That(text.GetCaretAt(new(54, 8)), Is.EqualTo(new TextCaret(2)));
        Assert.That((text.GetCaretAt(new(50, 20)).Index, text.GetCaretAt(new(999, 999)).Index), Is.EqualTo((8, 9)));
        Assert.That((text.GetCharacterAt(new(26, 8)), text.GetCharacterAt(new(26, 20))), Is.EqualTo(((int?)4, (int?)null)));
    }

    [Test]
    public void ArrowKeysCrossALineFromEdgeToEdgeAndGoOnToTheNext()
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.Text(0, 0, Hebrew("aABb c"), new() { WrapWidth = 50 });
        text.WrapWidth = 45;
        TextCaret caret = 0;
        Vector2 Move(bool toRight) => Vector2.Round(text.GetCaretBounds(caret = text.MoveCaret(caret, toRight)).TopLeft);

        Vector2[] there = [.. Enumerable.Range(0, 8).Select(_ => Move(toRight: true))];
        Vector2[] back = [.. Enumerable.Range(0, 7).Select(_ => Move(toRight: false))];

        Assert.That(there,
            Is.EqualTo(new Vector2[] { new(10, 0), new(20, 0), new(30, 0), new(40, 0), new(50, 0), new(0, 10), new(10, 10), new(10, 10) }));
        Assert.That(back, Is.EqualTo(there[..6].Reverse().Append(default)));
    }

    [Test]
    public void SelectionAcrossDirectionsAndLinesHasSeveralRectangles()
    {
        using var game = Games.With().WithSquares();
        var text = game.Scene.Add.Text(0, 0, Hebrew("abABCcd\nab"));

        Assert.That(text.GetSelectionBounds(3, 1), Is.EqualTo(new Rectangle[] { new(10, 0, 10, 10), new(40, 0, 10, 10) }));
        Assert.That(text.GetSelectionBounds(1, 9), Is.EqualTo(new Rectangle[] { new(10, 0, 60, 10), new(0, 10, 10, 10) }));
        Assert.That(text.GetSelectionBounds(4, 4), Is.Empty);
    }

    [TestCase("e\u0301x", 2)]
    [TestCase("👩🏽\u200D🚀x", 7)]
    [TestCase("क्षिx", 4)]
    public void GraphemeIsMeasuredPassedAndRevealedWhole(string characters, int length)
    {
        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0, characters, new() { WrapWidth = 0 });
        text.FallbackFonts = [SystemFonts.Emoji, SystemFonts.Devanagari];
        int QuadsAt(int visible)
        {
            text.VisibleCharacters = visible;
            game.Snapshot();
            return game.Game.Stats.Quads;
        }

        Assert.That(text.GetLines(), Is.EqualTo([characters[..length], "x"]));
        Assert.That(text.GetCharacterBounds(length - 1), Is.EqualTo(text.GetCharacterBounds(0)));
        Assert.That(text.MoveCaret(0, toRight: true).Index, Is.EqualTo(length));
        Assert.That(QuadsAt(1), Is.EqualTo(QuadsAt(length)).And.GreaterThan(QuadsAt(0)));
    }

    [Test]
    public void CaretCanStandInsideALigature()
    {
        using var game = Games.With();
        var text = game.Scene.Add.Text(0, 0, "fi");

        Assert.That(text.GetCharacterBounds(1), Near.To(new Rectangle(text.Width / 2, 0, text.Width / 2, text.Height)));
    }

    [Test]
    public void AnyCharactersAreLaidOutAndEditingGivesWhatAFreshTextDoes()
    {
        string[] pieces =
        [
            "a", "fi", " ", "  ", "\t", "\n", "\r", "\f", "\0", "\u0085", "\u00AD", "\u200B", "\u200D", "\u202E", "\u2067", "\u2069",
            "\u0301", "\uD83D", "\uDE00", "😅", "🇧", "שׁ", "لا", "ب", "्", "कि", "(", ")", "12", "เก", "\uFFFC", "\uFFFF",
        ];
        using var game = Games.With();
        game.Game.Warned += _ => { };
        game.Game.Cache.Fonts.Add("a", SystemFonts.Arabic);
        game.Game.Cache.Fonts.Add("e", SystemFonts.Emoji);
        var random = new RandomSource(3);
        var edited = game.Scene.Add.Text(0, 0);
        for (int round = 0; round < 600; round++)
        {
            var style = new TextStyle
            {
                FallbackFonts = ["a", "e"],
                WrapWidth = random.Pick<float?>([null, 0, 25, 60]),
                MaxLines = random.Pick<int?>([null, null, 1, 3]),
                Overflow = random.Pick(Enum.GetValues<TextOverflow>()),
                Align = random.Pick(Enum.GetValues<TextAlign>()),
                LetterSpacing = round / 200 * 3 - 3,
            };
            string characters = edited.Text[..random.Between(0, Math.Min(30, edited.Text.Length))]
                + string.Concat(Enumerable.Range(0, random.Between(0, 8)).Select(_ => random.Pick(pieces)));
            edited.SetText(characters);
            edited.WrapWidth = style.WrapWidth;
            edited.MaxLines = style.MaxLines;
            if (round % 2 == 0)
                _ = edited.Size;
            var fresh = new Text(game.Scene, 0, 0, characters, style);

            Assert.That(Describe(edited.SetStyle(style)), Is.EqualTo(Describe(fresh)), $"Round {round}.");
        }

        static string Describe(Text text) => $"{text.Size} {string.Join('|', text.GetLines())} " + string.Join(
            ' ',
            Enumerable.Range(0, text.Text.Length + 1).Select(index =>
                (text.GetCharacterBounds(index), text.MoveCaret(index, index % 2 == 0), text.GetSelectionBounds(0, index).Count)));
    }

    private static string Hebrew(string typed) =>
        string.Concat(typed.Select(letter => char.IsUpper(letter) ? (char)(letter - 'A' + 'א') : letter));
}
