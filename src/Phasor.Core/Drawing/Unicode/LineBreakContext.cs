using static Phasor.Rendering.LineBreakClass;

namespace Phasor.Rendering;

/// <summary>All that the rules of UAX #14 ask about the text before a gap, so that none has to look back. Marks are left out.</summary>
internal struct LineBreakContext
{
    public LineBreakClass Before;

    /// <summary>The last class that is not a space.</summary>
    public LineBreakClass BeforeSpaces;

    /// <summary>The character whose class is <see cref="Before"/>.</summary>
    public int BaseCodePoint;

    public bool IsAfterHebrewHyphen;

    /// <summary>After a digit, and any digits and separators that follow it.</summary>
    public bool IsInNumber;

    /// <summary>After such a number and one closing bracket.</summary>
    public bool IsAfterClosedNumber;

    /// <summary>After an odd number of regional indicators.</summary>
    public bool IsInFlag;

    public void Advance(LineBreakClass type, int codePoint)
    {
        IsAfterHebrewHyphen = Before == HL && type is HY or BA;
        IsAfterClosedNumber = IsInNumber && type is CL or CP;
        IsInNumber = type == NU || (IsInNumber && type is SY or IS);
        IsInFlag = type == RI && !IsInFlag;
        Before = type;
        BaseCodePoint = codePoint;
        if (type != SP)
            BeforeSpaces = type;
    }
}
