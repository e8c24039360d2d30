using System.Globalization;
using Arguments = System.ReadOnlySpan<(string Name, Phasor.TextValue Value)>;

namespace Phasor;

/// <summary>Puts arguments into messages, in memory that it uses again. Disposing of it hands it back to its catalog.</summary>
internal sealed class MessageWriter(TranslationCatalog catalog) : IDisposable
{
    // It ends a text that includes itself, and one that doubles at every level.
    private const int MaxIncludes = 100;

    private readonly MessageOutput _output = new();
    private readonly char[] _digits = new char[NumberFormats.MaxLength];
    private int _includes;

    /// <param name="key">What to look up.</param>
    /// <param name="arguments">What to put in.</param>
    /// <param name="isMarkup">Whether the result is read as BBCode, in which the arguments must stay text.</param>
    public ReadOnlySpan<char> Write(string key, Arguments arguments, bool isMarkup)
    {
        _includes = 0;
        _output.Begin(isMarkup, catalog.IsPseudo);
        WriteKey(key, arguments);
        return _output.End();
    }

    public void Dispose() => catalog.Return(this);

    // {0} is the first argument, for tables that were written for string.Format.
    private static int IndexOf(Arguments arguments, string name)
    {
        int index = LocalizedText.IndexOf(arguments, name);
        return index < 0 && name is [>= '0' and <= '9'] && name[0] - '0' < arguments.Length ? name[0] - '0' : index;
    }

    private static int IndexOfCount(Arguments arguments)
    {
        int index = LocalizedText.IndexOf(arguments, ChoicePart.Count);
        for (int i = 0; index < 0 && i < arguments.Length; i++)
        {
            if (arguments[i].Value.IsNumber)
                index = i;
        }

        return index;
    }

    private void WriteKey(string key, Arguments arguments)
    {
        var (message, step) = catalog.Find(key);
        WriteParts(message.Parts, message, step, arguments);
    }

    private void WriteParts(MessagePart[] parts, Message message, FallbackStep step, Arguments arguments)
    {
        foreach (var part in parts)
        {
            if (part is TextPart plain)
                _output.AddText(plain.Text);
            else if (part is ArgumentPart argument)
                WriteArgument(argument, message, step, arguments);
            else if (part is ChoicePart choice)
                WriteParts(Choose(choice, message, step, arguments), message, step, arguments);
            else if (++_includes <= MaxIncludes)
                WriteKey(((IncludePart)part).Key, arguments);
            else
                catalog.Reports.NoteEndless(message);
        }
    }

    private void WriteArgument(ArgumentPart part, Message message, FallbackStep step, Arguments arguments)
    {
        int index = IndexOf(arguments, part.Name);
        if (index < 0)
        {
            catalog.Reports.NoteNotGiven(message, part.Name, arguments);
            _output.AddValue("{");
            _output.AddValue(part.Name);
            _output.AddValue("}");
            return;
        }

        var value = arguments[index].Value;
        if (value.IsNumber)
        {
            value = value.Minus(part.Offset);
            _output.AddValue(value.Write(_digits, part.Format, step.Symbols.For(value.Number)), step.IsRightToLeft);
            return;
        }

        if (part.Format is not null)
            catalog.Reports.NoteNotNumber(message, part.Name);
        if (value.Nested is { } nested)
            WriteKey(nested.Key, nested.Arguments);
        else
            _output.AddValue(value.Text, step.IsRightToLeft);
    }

    private MessagePart[] Choose(ChoicePart choice, Message message, FallbackStep step, Arguments arguments)
    {
        int index = choice.Kind == ChoiceKind.TablePlural ? IndexOfCount(arguments) : IndexOf(arguments, choice.Name);
        if (choice.Uncounted is { } uncounted && LocalizedText.IndexOf(arguments, ChoicePart.Count) < 0)
            return uncounted;
        if (index < 0)
        {
            catalog.Reports.NoteNotGiven(message, choice.Name, arguments);
            return choice.Other.Parts;
        }

        var value = arguments[index].Value;
        if (choice.Kind == ChoiceKind.Select)
        {
            var word = value.IsNumber ? value.Write(_digits, null, NumberFormatInfo.InvariantInfo) : value.Text;
            return (choice.Find(word) ?? choice.Other).Parts;
        }

        if (!value.IsNumber)
            catalog.Reports.NoteNotNumber(message, choice.Name);
        return value.IsNumber && double.IsFinite(value.Number) ? ChooseForm(choice, step, arguments, index).Parts : choice.Other.Parts;
    }

    private Branch ChooseForm(ChoicePart choice, FallbackStep step, Arguments arguments, int index)
    {
        var value = arguments[index].Value;
        foreach (var branch in choice.Branches)
        {
            if (branch.Exact == value.Number)
                return branch;
        }

        string? format = null;
        foreach (var shown in choice.Shown)
        {
            if (IndexOf(arguments, shown.Name) == index)
                format = shown.Format ?? format;
        }

        var operands = PluralOperands.Parse(value.Minus(choice.Offset).Write(_digits, format, NumberFormatInfo.InvariantInfo));
        if (choice.Gettext is { } gettext)
            return choice.Branches[gettext.IndexFor(operands)];

        var form = choice.Kind == ChoiceKind.Ordinal ? step.Ordinal(operands) : step.Cardinal(operands);
        return choice.Find(PluralRules.FormNames[(int)form]) ?? choice.Other;
    }
}
