namespace Phasor;

public abstract partial class TextObject
{
    // It is made once and kept, so that a text that goes back and forth between strings and translations piles nothing up.
    private Binding? _binding;

    // SetCharacters clears it, so whatever sets plain text ends the binding.
    private bool _isTranslated;

    /// <summary>Whether its text is read as BBCode, so that a translation's arguments have to be escaped.</summary>
    private protected virtual bool IsMarkup => false;

    /// <summary>The key of the translation that the text shows and follows, or null if it was last given plain text.</summary>
    public string? TranslationKey => _isTranslated ? _binding!.Key : null;

    internal void SetTranslation(LocalizedText text)
    {
        ArgumentNullException.ThrowIfNull(text);
        (_binding ??= new(this)).Show(text.Key, text.Arguments);
    }

    /// <param name="text">What the translation says now.</param>
    /// <param name="key">Its key.</param>
    /// <param name="isNew">False if only the language, the tables or an argument have changed.</param>
    private protected virtual void ShowTranslation(ReadOnlySpan<char> text, string key, bool isNew) => Store(text);

    private protected void EndTranslation() => _isTranslated = false;

    internal void SetTranslationArgument(string name, TextValue value)
    {
        if (!_isTranslated)
            throw new InvalidOperationException($"{this} shows no translation, so it has no arguments. Call SetText(Tr(...)) first.");
        _binding!.SetArgument(name, value);
    }

    /// <summary>Keeps a text up to date with its translation. It has its own copy of the arguments, which can then change.</summary>
    private sealed class Binding
    {
        private readonly TextObject _owner;
        private readonly TranslationCatalog _catalog;
        private (string Name, TextValue Value)[] _arguments = [];
        private int _count;

        public Binding(TextObject owner)
        {
            _owner = owner;
            _catalog = TranslationCatalog.Of(owner.Scene.Game.Assets);
            _catalog.LiveTexts.Add(Refresh);
            owner.Own(() => _catalog.LiveTexts.Remove(Refresh));
        }

        public string Key { get; private set; } = "";

        private Span<(string Name, TextValue Value)> Arguments => _arguments.AsSpan(0, _count);

        public void Show(string key, ReadOnlySpan<(string Name, TextValue Value)> arguments)
        {
            if (arguments.Length > _arguments.Length)
                _arguments = new (string, TextValue)[arguments.Length];
            arguments.CopyTo(_arguments);
            _count = arguments.Length;
            Key = key;
            Write(isNew: true);
        }

        public void SetArgument(string name, TextValue value)
        {
            int index = LocalizedText.IndexOf(Arguments, name);
            if (index < 0)
            {
                string names = NearNames.List(name ?? "", Arguments.ToArray().Select(argument => argument.Name));
                throw new ArgumentException($"\"{Key}\" was given no argument \"{name}\" in Tr. It has: {names}.", nameof(name));
            }

            _arguments[index].Value = value;
            Write();
        }

        private void Refresh()
        {
            if (_owner._isTranslated && !_owner.IsDestroyed)
                Write();
        }

        private void Write(bool isNew = false)
        {
            using var writer = _catalog.RentWriter();
            _owner._isTranslated = true;
            _owner.ShowTranslation(writer.Write(Key, Arguments, _owner.IsMarkup), Key, isNew);
        }
    }
}
