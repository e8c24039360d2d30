namespace ArtGenerator.Quest;

/// <summary>Which of Quest's files gets which picture.</summary>
internal static class QuestArt
{
    public static Dictionary<string, Canvas> Props() =>
        NatureArt.All().Concat(FurnitureArt.All()).Concat(RuinArt.All()).Concat(ItemArt.All()).ToDictionary();

    public static IEnumerable<(string Name, Clip[] Clips)> Characters() =>
    [
        ("hero", PeopleArt.Hero()), ("slash", [PeopleArt.Slash()]), ("torch", [RuinArt.Torch()]), ("boss", MonsterArt.Boss()),
        ("slime", [MonsterArt.Slime()]), ("bat", [MonsterArt.Bat()]), ("skeleton", [MonsterArt.Skeleton()]), .. PeopleArt.Villagers(),
    ];

    public static void Save(AssetFolder folder)
    {
        var props = Props();
        folder.Save("props.aseprite", Sheets.Slices(props));
        folder.Save("title", TitleArt.Draw(props).Pixels);
        foreach (var (name, clips) in Characters())
            folder.Save($"{name}.aseprite", Sheets.Animation(clips));

        var world = new WorldFile();
        foreach (var plan in (Plan[])[Levels.Village(), Levels.Forest()])
        {
            var ground = new OutdoorGround(plan);
            ground.Plant();
            world.Add(plan, ground.Paint());
        }

        foreach (var plan in (Plan[])[Levels.Dungeon(), Levels.Lair()])
        {
            var ground = new DungeonGround(plan);
            ground.Weather();
            world.Add(plan, ground.Paint());
        }

        world.Save(folder);
    }
}
