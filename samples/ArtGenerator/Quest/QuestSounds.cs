using static ArtGenerator.Instruments;

namespace ArtGenerator.Quest;

/// <summary>Quest's sound effects, and the names of its music files.</summary>
internal static class QuestSounds
{
    public static void SaveAll()
    {
        const string Folder = "samples/Quest/assets";
        foreach (var (name, tape) in Effects())
            tape.SaveWav($"{Folder}/sounds/{name}.wav");
        QuestTunes.Village().SaveOgg($"{Folder}/music/village.ogg");
        QuestTunes.Forest().SaveOgg($"{Folder}/music/forest.ogg");
        QuestTunes.Dungeon().SaveOgg($"{Folder}/music/dungeon.ogg");
        QuestTunes.Boss().SaveOgg($"{Folder}/music/boss.ogg");
    }

    private static (string Name, Tape Tape)[] Effects() =>
    [
        ("swing", Blank(0.2).Add(0, 0.2, Hiss(0.35, 22), attack: 0.06).Add(0, 0.16, Sweep(900, 250, 20), 0.12, attack: 0.04)
            .Normalize(0.45)),
        ("hit", Blank(0.2).Add(0, 0.2, Thump(380, 90, 22)).Add(0, 0.1, Hiss(0.7, 40), 0.8).Add(0, 0.15, Bell(91.5, 30), 0.3)
            .Normalize(0.7)),
        ("ouch", Blank(0.35).Add(0, 0.35, Sweep(480, 110, 9)).Add(0, 0.12, Hiss(0.5, 28), 0.6).Normalize(0.65)),
        ("defeat", Run(0.5, 0.05, 14, 67, 62, 58, 50).Add(0, 0.5, Hiss(0.15, 9), 0.8).Normalize(0.6)),
        ("clink", Blank(0.4).Add(0, 0.08, Bell(83, 10)).Add(0.06, 0.34, Bell(88, 12)).Normalize(0.45)),
        ("chest", Run(1.2, 0.09, 5, 67, 71, 74, 79, 83, 86).Add(0, 0.15, Thump(200, 90, 25)).Normalize(0.6)),
        ("potion", Run(0.7, 0.06, 12, 64, 71, 67, 74, 71, 79, 83).Add(0, 0.15, Sweep(180, 520, 20), 0.6).Normalize(0.5)),
        ("door", Blank(0.9).Add(0, 0.08, Bell(80.4, 45), 0.6).Add(0.1, 0.7, Hiss(0.03, 3), attack: 0.1)
            .Add(0.62, 0.28, Thump(120, 45, 14), 1.4)
            .Normalize(0.7)),
        ("plate", Blank(0.5).Add(0, 0.15, Thump(220, 80, 28)).Add(0, 0.04, Hiss(0.8, 90), 0.5).Add(0.08, 0.42, Bell(74, 9), 0.5)
            .Normalize(0.6)),
        ("blip", Blank(0.06).Add(0, 0.06, Sweep(620, 660, 35)).Normalize(0.25)),
        ("shoot", Blank(0.35).Add(0, 0.35, Sweep(1100, 180, 10)).Add(0, 0.35, Sweep(1170, 200, 10), 0.6).Normalize(0.45)),
        ("victory", Victory()),
    ];

    private static Tape Blank(double seconds) => new(seconds, rate: 22_050);

    private static Signal Sweep(double from, double to, double decay) => time => Hollow(Slide(time, from, to, 9)) * Math.Exp(-decay * time);

    private static Tape Run(double seconds, double gap, double decay, params int[] notes)
    {
        var tape = Blank(seconds);
        foreach (var (index, note) in notes.Index())
            tape.Add(index * gap, seconds, Pluck(note, decay));
        return tape;
    }

    private static Tape Victory()
    {
        var tape = Blank(3.2);
        foreach (var (start, length, note) in Tunes.Read("67 71 74 79 - 74 76 - 79 81 - 78 79 - - - - - - - - -", 0.13))
            tape.Add(start, length, Flute(note, length), attack: 0.01).Add(start, 1, Bell(note + 12), 0.25);
        foreach (var (start, root) in ((double, int)[])[(0.39, 55), (0.78, 48), (1.17, 50), (1.56, 55)])
            tape.Add(start, 1.6, Pluck(root, 3), 0.5).Add(start, 1.6, Pluck(root + 7, 3), 0.3).Add(start, 1.6, Pluck(root + 16, 3), 0.3);
        return tape.Echo(0.2, 0.2).Normalize(0.65);
    }
}
