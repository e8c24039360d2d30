namespace Phasor.Tests;

/// <summary>Words that need shaping, and the font of Debian's that has them. The browser's probe shapes the same.</summary>
public sealed record ScriptSample(string Name, string FontFile, string Words, int Face = 0, string? Language = null)
{
    public const string CjkFile = "NotoSansCJK-Regular.ttc";

    public static IReadOnlyList<ScriptSample> All { get; } =
    [
        new("Arabic", "NotoSansArabic-Regular.ttf", "لعبة جديدة لا بِسْمِ اللّٰهِ"),
        new("Hebrew", "NotoSansHebrew-Regular.ttf", "משחק חדש שָׁלוֹם בְּרֵאשִׁית"),
        new("Devanagari", "NotoSansDevanagari-Regular.ttf", "किला मित्र क्षत्रिय धर्म द्वार"),
        new("Bengali", "NotoSansBengali-Regular.ttf", "বাংলা শ্রী কৌতুক যুদ্ধ কর্ম"),
        new("Tamil", "NotoSansTamil-Regular.ttf", "தமிழ் கொடி கௌரவம் லக்ஷ்மி"),
        new("Thai", "NotoSansThai-Regular.ttf", "น้ำที่ปู่ญี่ปุ่น เริ่มใหม่"),
        new("Khmer", "NotoSansKhmer-Regular.ttf", "ខ្មែរ ល្បែងថ្មី ស្ត្រី ក្រោយ"),
        new("Vietnamese", "NotoSans-Regular.ttf", "Tiếng Vie\u0323\u0302t ngu\u031Bo\u031B\u0300i E\u0301lan U\u0308ber"),
        new("Korean", CjkFile, "새게임\u1112\u1161\u11AB\u1100\u1173\u11AF\u1112\u119E\u11AB", Face: 1),
        new("ChineseByFace", CjkFile, "直角骨门", Face: 2),
        new("ChineseByLanguage", CjkFile, "直角骨门", Language: "zh-Hans"),
    ];

    public override string ToString() => Name;
}
