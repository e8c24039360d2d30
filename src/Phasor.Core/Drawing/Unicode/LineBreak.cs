namespace Phasor.Rendering;

/// <summary>Whether a line can end in the gap between two characters.</summary>
internal enum LineBreak : byte
{
    Forbidden,
    Allowed,
    Mandatory,
}
