namespace Phasor;

#pragma warning disable CS1591 // A key has a comment only where its name does not say all.

/// <summary>
/// A key by its place, named after the US layout: <see cref="W"/> is the key above <see cref="S"/> on every keyboard,
/// whatever is printed on it. The numbers are USB usage ids.
/// </summary>
public enum KeyCode
{
    /// <summary>No key, or one that the system does not name.</summary>
    Unknown = 0,

    A = 4,
    B = 5,
    C = 6,
    D = 7,
    E = 8,
    F = 9,
    G = 10,
    H = 11,
    I = 12,
    J = 13,
    K = 14,
    L = 15,
    M = 16,
    N = 17,
    O = 18,
    P = 19,
    Q = 20,
    R = 21,
    S = 22,
    T = 23,
    U = 24,
    V = 25,
    W = 26,
    X = 27,
    Y = 28,
    Z = 29,
    One = 30,
    Two = 31,
    Three = 32,
    Four = 33,
    Five = 34,
    Six = 35,
    Seven = 36,
    Eight = 37,
    Nine = 38,
    Zero = 39,
    Enter = 40,
    Escape = 41,
    Backspace = 42,
    Tab = 43,
    Space = 44,
    Minus = 45,
    Equal = 46,
    LeftBracket = 47,
    RightBracket = 48,
    Backslash = 49,

    /// <summary>The key beside Enter on an ISO keyboard. Most of those report it as <see cref="Backslash"/>.</summary>
    NonUsHash = 50,

    Semicolon = 51,
    Quote = 52,
    Backtick = 53,
    Comma = 54,
    Period = 55,
    Slash = 56,
    CapsLock = 57,
    F1 = 58,
    F2 = 59,
    F3 = 60,
    F4 = 61,
    F5 = 62,
    F6 = 63,
    F7 = 64,
    F8 = 65,
    F9 = 66,
    F10 = 67,
    F11 = 68,
    F12 = 69,
    PrintScreen = 70,
    ScrollLock = 71,
    Pause = 72,
    Insert = 73,
    Home = 74,
    PageUp = 75,
    Delete = 76,
    End = 77,
    PageDown = 78,
    Right = 79,
    Left = 80,
    Down = 81,
    Up = 82,
    NumLock = 83,
    NumpadDivide = 84,
    NumpadMultiply = 85,
    NumpadSubtract = 86,
    NumpadAdd = 87,
    NumpadEnter = 88,
    NumpadOne = 89,
    NumpadTwo = 90,
    NumpadThree = 91,
    NumpadFour = 92,
    NumpadFive = 93,
    NumpadSix = 94,
    NumpadSeven = 95,
    NumpadEight = 96,
    NumpadNine = 97,
    NumpadZero = 98,
    NumpadDecimal = 99,

    /// <summary>The key between the left Shift and <see cref="Z"/> on an ISO keyboard.</summary>
    NonUsBackslash = 100,

    /// <summary>The key that opens a context menu.</summary>
    Menu = 101,

    NumpadEqual = 103,
    F13 = 104,
    F14 = 105,
    F15 = 106,
    F16 = 107,
    F17 = 108,
    F18 = 109,
    F19 = 110,
    F20 = 111,
    F21 = 112,
    F22 = 113,
    F23 = 114,
    F24 = 115,

    /// <summary>The key left of the right Shift on a Japanese keyboard.</summary>
    Ro = 135,

    /// <summary>The Katakana and Hiragana key of a Japanese keyboard.</summary>
    Kana = 136,

    /// <summary>The key left of Backspace on a Japanese keyboard.</summary>
    Yen = 137,

    /// <summary>Henkan, right of the space bar on a Japanese keyboard.</summary>
    Convert = 138,

    /// <summary>Muhenkan, left of the space bar on a Japanese keyboard.</summary>
    NonConvert = 139,

    LeftControl = 224,
    LeftShift = 225,
    LeftAlt = 226,

    /// <summary>The left Windows, Command or Super key.</summary>
    LeftMeta = 227,

    RightControl = 228,
    RightShift = 229,
    RightAlt = 230,

    /// <summary>The right Windows, Command or Super key.</summary>
    RightMeta = 231,
}
