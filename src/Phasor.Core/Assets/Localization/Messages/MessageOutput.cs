using Phasor.Rendering;

namespace Phasor;

/// <summary>Collects a message's text. It follows BBCode tags, which neither arguments nor the pseudo-language may change.</summary>
internal sealed class MessageOutput
{
    private const string Plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Accented = "áƀçďéƒĝĥíĵķĺḿñöþɋŕšţüṽŵẋýžÅƁÇĎÉḞĜĤÎĴĶĹḾÑÖÞǪŘŠŢÜṼŴẊÝŽ";

    private readonly ScratchList<char> _text = new();
    private bool _isMarkup;
    private bool _isPseudo;
    private int _tagStart;
    private bool _owesBracket;
    private int _letters;
    private int _added;

    public void Begin(bool isMarkup, bool isPseudo)
    {
        _isMarkup = isMarkup;
        _isPseudo = isPseudo;
        _text.Count = 0;
        _tagStart = -1;
        _owesBracket = false;
        _letters = 0;
        _added = 0;
        if (isPseudo)
            _text.Add('⟦');
    }

    /// <summary>Adds a translator's own words, whose tags count.</summary>
    public void AddText(string text)
    {
        foreach (char letter in text)
        {
            if (letter == ']' && _owesBracket)
                Append("[rb]");
            else if (_isPseudo && _tagStart < 0 && letter != '[')
                AddPseudo(letter);
            else
                _text.Add(letter);

            if (letter is '[' or ']')
                NoteBracket(letter);
        }
    }

    /// <summary>Adds an argument's value, which stays text and keeps its direction to itself.</summary>
    public void AddValue(ReadOnlySpan<char> value, bool inRightToLeft = false)
    {
        if (_isMarkup && _tagStart >= 0 && MarkupValue.WouldNameTag(_text.Span[(_tagStart + 1)..]))
        {
            int end = _text.Count;
            Append("lb]");
            _text.Span[(_tagStart + 1)..end].CopyTo(_text.Span[(_tagStart + 4)..]);
            "lb]".CopyTo(_text.Span[(_tagStart + 1)..]);
            _tagStart = -1;
            _owesBracket = true;
        }

        bool isIsolated = !(_isMarkup && _tagStart >= 0) && BidiIsolation.IsNeeded(value, inRightToLeft);
        int start = _text.Count;
        var room = _text.Resize(start + MarkupValue.RoomFor(value))[start..];
        _text.Count = start + MarkupValue.Write(value, room, escapesBrackets: _isMarkup, isIsolated);
    }

    public ReadOnlySpan<char> End()
    {
        if (!_isPseudo)
            return _text.Span;

        // Short texts grow most in translation. The filler has spaces, so that it wraps as words would.
        int wanted = Math.Max((2 * _letters + 4) / 5, Math.Min(_letters, 6));
        for (int i = 0; _added + i < wanted; i++)
            _text.Add(i % 7 == 6 ? ' ' : '~');
        _text.Add('⟧');
        return _text.Span;
    }

    private void NoteBracket(char bracket)
    {
        _tagStart = bracket == '[' ? _text.Count - 1 : -1;
        _owesBracket = false;
    }

    private void AddPseudo(char letter)
    {
        int index = Plain.IndexOf(letter);
        _text.Add(index < 0 ? letter : Accented[index]);
        _letters++;
        if (!"aeiouAEIOU".Contains(letter))
            return;

        _text.Add(Accented[index]);
        _added++;
    }

    private void Append(string text)
    {
        foreach (char letter in text)
            _text.Add(letter);
    }
}
