using static ArtGenerator.Quest.Cover;

namespace ArtGenerator.Quest;

/// <summary>The four levels. A start is named for the level that the hero comes from.</summary>
internal static class Levels
{
    public static Plan Village()
    {
        var plan = new Plan("Village", 42, 29, Woods)
            .Box(Lawn, 5, 5, 32, 17).Box(Lawn, 15, 3, 12, 3).Oval(Lawn, 20, 18, 17.5f, 7.5f).Stroke(Lawn, 2.5f, (34, 16), (42, 16))
            .Stroke(Trail, 1.1f, (10.5f, 13), (11, 15), (20, 15.5f), (30, 15), (35, 16), (42, 16))
            .Box(Trail, 20, 11, 2, 3).Box(Trail, 30, 13, 2, 2).Stroke(Trail, 1, (20, 17), (17.5f, 20), (14, 20.5f))
            .Oval(Paving, 20.5f, 15, 4.4f, 3.2f).Oval(Pond, 28, 21.5f, 5.2f, 2.6f).Oval(Pond, 30, 23, 4, 2.4f).Box(Soil, 7, 19, 6, 3)
            .House(7, 6, Palette.Red).House(17, 4, Palette.Blue).House(27, 6, Palette.Gold);
        plan.Put("Start", 17.5f, 14.5f, ("Name", "home")).Put("Start", 38, 16, ("Name", "forest"))
            .Area("Exit", 41, 14, 1, 5, ("Level", "Forest"), ("Start", "village"))
            .Put("Npc", 20.5f, 6.8f, ("Name", "elder")).Put("Npc", 28, 13.8f, ("Name", "smith")).Put("Npc", 23, 16, ("Name", "child"))
            .Put("Chest", 22.7f, 6.4f, ("Item", "sword")).Put("Shrine", 35, 13);

        // Indoors, nothing stands in the lowest row, where it would show below the roof.
        plan.Props("bed", (8.2f, 9)).Props("table", (12.5f, 9.4f)).Props("stool", (11.2f, 9.4f))
            .Props("shelf", (12.5f, 7.5f), (18.5f, 5.5f))
            .Props("pot", (8, 10.8f), (18, 8.8f), (23, 8.8f)).Props("forge", (28.5f, 7.7f))
            .Props("barrel", (33, 8), (32, 7.8f), (33, 10.6f))
            .Props("anvil", (28.6f, 10), (26.7f, 13.8f));
        plan.Props("well", (20.5f, 14.6f)).Props("lamp", (17, 12.2f), (24, 12.2f), (16.5f, 17.6f), (37, 14)).Props("sign", (35.5f, 18))
            .Props("barrel", (33, 13), (33.7f, 13.4f), (7, 13)).Props("pot", (13.3f, 13))
            .Props("hay", (5.5f, 18), (5.2f, 19), (14.3f, 17.8f))
            .Props("scarecrow", (9.5f, 19.8f))
            .Scenery("stall", (26, 17.9f)).Box(Building, 25, 18, 3, 1).Props("cherry", (15.5f, 11), (21, 22.4f)).Props("oak", (25.5f, 9.5f))
            .Props("berries", (18.3f, 11.2f), (22.7f, 11.2f), (5.5f, 14)).Props("rock", (33.5f, 19.6f)).Props("stump", (16, 24))
            .Scenery("reeds", (23.4f, 20.6f), (24, 23), (32.4f, 20), (31.6f, 19.4f));
        for (int x = 7; x < 13; x++)
            plan.Props("fence", (x, 17.6f)).Scenery("cabbage", (x, 19)).Scenery(x % 3 == 1 ? "cabbage" : "pumpkin", (x, 20.5f));
        return plan;
    }

    public static Plan Forest()
    {
        (float, float)[] road =
        [
            (-1, 32), (6, 32), (12, 30), (19, 33), (25, 32), (29, 28), (38, 28), (44, 32), (50, 31), (53, 25), (50, 20),
            (44, 18), (44, 14), (49, 12), (52, 11), (52, 7),
        ];
        (float, float)[] byway = [(12, 30), (13, 24), (8, 19), (9, 12), (15, 9), (22, 10)];
        var plan = new Plan("Forest", 64, 40, Woods).Stroke(Lawn, 2.9f, road).Stroke(Lawn, 2.5f, byway)
            .Oval(Lawn, 12, 30, 6.5f, 5).Oval(Lawn, 9, 11, 5.5f, 5).Oval(Lawn, 24, 12, 7, 6).Oval(Lawn, 26, 29, 5, 6)
            .Oval(Lawn, 53, 32, 8, 4.6f).Oval(Lawn, 43, 18, 5.5f, 4.5f).Oval(Lawn, 52, 10, 8, 4.4f)
            .Stroke(Trail, 1.05f, road).Stroke(Trail, 0.75f, byway).Oval(Paving, 52, 8, 4.4f, 3.2f).Oval(Paving, 57.5f, 31, 2, 1.8f)
            .Oval(Pond, 30, 13, 5.5f, 4).Stroke(Pond, 1.7f, (34, -1), (31, 12), (34, 20), (33.5f, 25), (33.5f, 31), (35, 36), (33, 41))
            .Box(Bridge, 31, 27, 6, 3).Box(Building, 49, 3, 7, 3);
        plan.Put("Start", 3, 32, ("Name", "village")).Area("Exit", 0, 30, 1, 5, ("Level", "Village"), ("Start", "forest"))
            .Put("Start", 52, 8.5f, ("Name", "dungeon")).Area("Exit", 51, 6, 3, 0.75f, ("Level", "Dungeon"), ("Start", "forest"))
            .Put("Chest", 58, 30, ("Item", "key")).Put("Chest", 7, 9, ("Item", "shield")).Put("Chest", 23, 8, ("Item", "potion"))
            .Put("Chest", 40, 16, ("Item", "potion")).Put("Shrine", 57, 10).Torches((49.5f, 6.4f), (54.5f, 6.4f))
            .Enemies("slime", (14, 29), (16, 32), (24, 31), (26, 26), (27, 32), (12, 22), (20, 11), (21, 14), (41, 30), (49, 33), (52, 24))
            .Enemies("bat", (8, 13), (11, 10), (22, 12), (55, 33), (42, 19), (46, 17))
            .Enemies("skeleton", (56, 31), (47, 12), (50, 11));
        return plan.Scenery("crypt", (52, 5)).Props("sign", (9, 28)).Props("pillar", (47, 8), (57, 7.6f), (59.5f, 30))
            .Props("pillar-broken", (56.3f, 29.4f), (55, 13), (59, 33)).Props("grave", (45.6f, 9), (58.6f, 11.6f), (57, 12.6f))
            .Props("rock", (8, 34), (23, 27), (40, 20), (12, 13), (48, 34.6f)).Props("stump", (16, 27.4f), (6, 12), (52, 35), (19, 15))
            .Props("maple", (25, 25), (5, 10)).Props("cherry", (26, 8.4f)).Scenery("bones", (55, 29.4f), (48, 10))
            .Scenery("mushrooms", (7, 28), (17, 28), (10, 7.4f), (6, 14), (28, 33), (39, 18), (54, 35), (21, 16))
            .Scenery("reeds", (24.4f, 12), (25, 14.6f), (26.4f, 16), (31, 25), (31, 31), (36.2f, 30.4f), (36, 25.6f));
    }

    public static Plan Dungeon()
    {
        // The way goes north from the porch, east through the tombs, north to the puzzle, and west to the stairs.
        var plan = new Plan("Dungeon", 48, 46, Rock)
            .Box(Paving, 5, 36, 13, 7).Box(Paving, 10, 43, 3, 3).Box(Paving, 10, 31, 3, 5).Box(Paving, 3, 21, 17, 10)
            .Box(Paving, 20, 26, 6, 3).Box(Paving, 26, 26, 18, 12).Box(Paving, 33, 22, 3, 4)
            .Box(Paving, 27, 13, 15, 9).Box(Paving, 33, 8, 3, 5).Box(Paving, 31, 4, 9, 4).Box(Paving, 22, 5, 9, 3).Box(Paving, 9, 4, 13, 8)
            .Box(Paving, 14, 0, 3, 4).Box(Carpet, 10, 36, 3, 10).Box(Carpet, 14, 0, 3, 10)
            .Box(Pond, 4, 27, 4, 3).Box(Pond, 15, 22, 4, 2).Box(Pond, 32, 31, 6, 3);
        plan.Put("Start", 11, 42, ("Name", "forest")).Area("Exit", 10, 45, 3, 1, ("Level", "Forest"), ("Start", "dungeon"))
            .Put("Start", 15, 4, ("Name", "lair")).Area("Exit", 14, 0, 3, 1, ("Level", "Lair"), ("Start", "dungeon"))
            .Area("Door", 10, 35, 3, 1).Area("Gate", 33, 12, 3, 0.5f).Put("Shrine", 11, 6)
            .Put("Crate", 30, 18).Put("Plate", 30, 15).Put("Crate", 38, 18).Put("Plate", 38, 15)
            .Put("Chest", 42, 36, ("Item", "potion")).Put("Chest", 38, 4.4f, ("Item", "potion"))
            .Enemies("skeleton", (7, 24), (13, 24), (16, 28), (29, 30), (40, 29), (39, 35), (30, 35))
            .Enemies("bat", (10, 22), (35, 28), (41, 33)).Enemies("slime", (9, 27), (34, 36))
            .Torches((8.6f, 35.5f), (13.4f, 35.5f), (5, 41), (17, 41), (5, 20.5f), (13, 20.5f), (19, 24.6f), (8.6f, 30), (23, 25.5f))
            .Torches((31.6f, 25.5f), (36.4f, 25.5f), (26, 33), (43, 31), (35, 37), (31.6f, 12.5f), (36.4f, 12.5f), (27, 18), (41, 18))
            .Torches((34, 3.5f), (26, 4.5f), (12.8f, 3.5f), (17.2f, 3.5f), (9, 10), (21, 10));
        return plan.Props("pillar", (7, 39), (15, 39), (28, 28.6f), (41, 27.6f), (28, 35), (12, 10), (18, 10))
            .Props("pillar-broken", (14, 26))
            .Props("grave", (7, 21), (9, 21), (11, 21), (38, 26), (40, 26), (28, 26)).Props("barrel", (5, 36), (17, 36), (16, 36), (19, 30))
            .Props("pot", (6, 36), (3, 21), (3, 22), (27, 13), (41, 13), (43, 26), (21, 4), (20, 4), (26, 37))
            .Props("crystal", (3, 25), (43, 34), (40, 37), (9, 4), (39, 7))
            .Scenery("bones", (14, 41), (5, 23), (17, 29), (31, 28), (38, 36), (28, 6), (40, 20))
            .Scenery("banner", (7, 34.8f), (15, 34.8f), (29, 11.8f), (39, 11.8f), (11, 2.8f), (19, 2.8f), (30, 24.8f), (38, 24.8f));
    }

    public static Plan Lair()
    {
        var plan = new Plan("Lair", 25, 22, Rock).Box(Paving, 3, 6, 19, 10).Box(Paving, 8, 3, 9, 3).Box(Paving, 5, 16, 15, 2)
            .Box(Carpet, 11, 15, 3, 7).Box(Carpet, 11, 3, 3, 4);
        plan.Detail.Oval(200, 176, 58, 58, DungeonGround.Sigil);
        return plan.Put("Start", 12, 18, ("Name", "dungeon")).Area("Exit", 11, 21, 3, 1, ("Level", "Dungeon"), ("Start", "lair"))
            .Put("Boss", 12, 10).Put("Chest", 12, 3.5f, ("Item", "amulet"))
            .Torches((10, 2.6f), (14, 2.6f), (6.6f, 5.5f), (17.4f, 5.5f), (3, 11), (21, 11), (9.6f, 17), (14.4f, 17))
            .Props("pillar", (5, 8), (19, 8), (5, 14), (19, 14)).Props("crystal", (3, 6), (21, 6), (8, 3), (16, 3), (3, 15), (21, 15))
            .Scenery("bones", (7, 16), (18, 11), (8, 7)).Scenery("banner", (12, 1.8f), (5, 4.8f), (19, 4.8f));
    }
}
