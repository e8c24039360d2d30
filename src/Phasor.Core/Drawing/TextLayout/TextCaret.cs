namespace Phasor;

/// <summary>
/// A place between two characters. Where a line wraps or the direction changes, the two are not neighbours on the screen, so a caret
/// also says which of them it stands by. An index converts to the caret before that character.
/// </summary>
/// <param name="Index">How many UTF-16 units lie before it.</param>
/// <param name="IsAfterPrevious">Whether it stands at the end of the character before, and not at the start of the next.</param>
public readonly record struct TextCaret(int Index, bool IsAfterPrevious = false)
{
    /// <summary>The caret before a character.</summary>
    public static implicit operator TextCaret(int index) => new(index);
}
