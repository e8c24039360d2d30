using System.Text;
using Phasor.Tilemaps;

namespace Phasor.Tests;

public sealed class TiledProjectTests : MapFixture
{
    private const string Project = """
        { "folders": ["."], "propertyTypes": [
          { "name": "Side", "type": "enum", "storageType": "int", "values": ["Left", "Right"], "valuesAsFlags": false },
          { "name": "Ways", "type": "enum", "storageType": "int", "values": ["Walk", "Swim", "Fly"], "valuesAsFlags": true },
          { "name": "Loot", "type": "class", "members": [
            { "name": "gold", "type": "int", "value": 1 }, { "name": "odds", "type": "float", "value": 0.5 },
            { "name": "glow", "type": "color", "value": "" }] },
          { "name": "Guard", "type": "class", "members": [
            { "name": "health", "type": "int", "value": 30 }, { "name": "speed", "type": "float", "value": 1.5 },
            { "name": "side", "type": "int", "propertyType": "Side", "value": 1 },
            { "name": "ways", "type": "int", "propertyType": "Ways", "value": 5 },
            { "name": "cry", "type": "file", "value": "sounds/cry.wav" },
            { "name": "loot", "type": "class", "propertyType": "Loot", "value": { "gold": 7 } }] }] }
        """;

    private const string Guards = """
        <objectgroup name="Folk" class="Loot"><object name="plain" type="Guard"/>
        <object name="quick" type="Guard"><properties><property name="speed" type="float" value="3"/>
        <property name="loot" type="class" propertytype="Loot"><properties><property name="odds" type="float" value="1"/></properties>
        </property></properties></object><object name="tile" gid="1"/></objectgroup>
        """;

    [Flags]
    private enum Ways
    {
        Fly = 1,
        Walk = 2,
    }

    [Test]
    public void ObjectsTilesLayersAndPropertiesHaveTheDefaultsOfTheirClasses([Values] bool isNamed)
    {
        using var folder = new TempFolder();
        Art(32, 16).SavePng(folder["maps/old/tiles.png"]);
        File.WriteAllText(folder[isNamed ? "game.json" : "Game.Tiled-Project"], Project);
        File.WriteAllText(folder["maps/old/a.tmx"], Map(1, 1, Sheet + """
            <tile id="0" type="Guard"><properties><property name="health" type="int" value="9"/></properties></tile></tileset>
            """ + Guards));
        var config = new TilemapConfig { Project = isNamed ? "game.json" : null };
        using var game = Games.With(
            new() { Preload = s => s.Load.Tilemap("a", "maps/old/a.tmx", config) }, new() { Assets = new FileSource(folder.Root) });

        var map = game.Game.Cache.Tilemaps["a"];

        var guards = map.Objects.Select(item => item.Properties.As<Guard>()).ToList();
        Assert.That(guards.Select(guard => (guard.Health, guard.Speed)), Is.EqualTo([(30, 1.5), (30, 3), (9, 1.5)]));
        Assert.That(guards.Select(guard => guard.Loot.As<Loot>()), Is.EqualTo(new Loot[] { new(7, 0.5f), new(7, 1), new(7, 0.5f) }));
        Assert.That((guards[0].Side, guards[0].Ways, guards[0].Cry), Is.EqualTo(("Right", Ways.Walk | Ways.Fly, "sounds/cry.wav")));
        Assert.That((map.Layers[0].Properties["gold"], map.GetTileDefinition(1)!.Properties["side"]), Is.EqualTo((1, 1)));
    }

    [Test]
    public void MembersOfAClassInJsonGetTheirTypes()
    {
        Files.With("maps/a.tiled-project", Project).With("maps/a.tmj", """
            { "orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8, "layers": [], "properties": [
              { "name": "loot", "type": "class", "propertytype": "Loot", "value": { "odds": 2, "glow": "#80ff0000" } }] }
            """);

        var loot = MapData.Load("maps/a.tmj", Files).Properties.Get<MapProperties>("loot");

        Assert.That(loot.Names.Select(name => loot[name]), Is.EqualTo(new object[] { 1, 2.0, new Color(255, 0, 0, 128) }));
        Assert.That(loot["odds"], Is.TypeOf<double>());
    }

    [TestCase(
        """
        { "propertyTypes": [{ "name": "Guard", "members": [{ "name": "a", "type": "class", "propertyType": "Guard", "value": {} }] }] }
        """,
        "contains itself")]
    [TestCase("""{ "propertyTypes": [ """, "Its project \"maps/a.tiled-project\" cannot be read")]
    public void ABadProjectIsNamed(string project, string message)
    {
        Files.With("maps/a.tiled-project", project).With("maps/a.tmx", Map(1, 1, Guards));

        Assert.That(() => MapData.Load("maps/a.tmx", Files), Throws.TypeOf<AssetException>().With.Message.Contains(message));
    }

    [Test]
    public void BindingNamesWhatIsMissingOrWrong()
    {
        Assert.That(
            () => new MapProperties([new("gld", 1)]).As<Loot>(),
            Throws.TypeOf<KeyNotFoundException>().With.Message.Contains("Loot needs a property \"Gold\". Set: \"gld\""));
        Assert.That(() => new MapProperties([new("gold", "much"), new("odds", 1)]).As<Loot>(), Throws.TypeOf<InvalidCastException>());
        Assert.That(
            () => new MapProperties([new("a", "Crawl")]).Get<Ways>("a"),
            Throws.TypeOf<InvalidCastException>().With.Message.Contains("\"Walk\""));
    }

    [TestCase("main")]
    [TestCase("old.png")]
    public void AStaleImageIsShownAsWrittenAndCanBeNamed(string name)
    {
        Files.With("maps/a.tmx", Map(1, 1, Sheet.Replace("tiles.png", @"C:\Users\me\old.png") + "</tileset>"));

        using var game = Loads.From(Files, load => load.Tilemap("a", "maps/a.tmx", new() { Images = { [name] = "tiles.png" } }));

        Assert.That(game.Game.Cache.Tilemaps["a"].Tilesets[0].Tiles, Has.Count.EqualTo(8));
        Assert.That(
            Loads.Refusal(Files, load => load.Tilemap("a", "maps/a.tmx")),
            Does.Contain(": \"C:/Users/me/old.png\" was not found").And.Contain("Images = { [\"main\"]"));
    }

    [TestCase("utf-16", true, null)]
    [TestCase("utf-16BE", true, null)]
    [TestCase("utf-16", false, "Save it as UTF-8")]
    [TestCase("utf-16BE", false, "Save it as UTF-8")]
    [TestCase("latin1", false, "Save it as UTF-8")]
    public void AJsonMapInAnotherEncodingLoadsOrSaysSo(string name, bool hasMark, string? message)
    {
        const string Text =
            """{ "orientation": "orthogonal", "class": "Café", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8 }""";
        var encoding = Encoding.GetEncoding(name);
        Files.With("a.json", [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Text)]);

        if (message is null)
            Assert.That(MapData.Load("a.json", Files).Class, Is.EqualTo("Café"));
        else
            Assert.That(() => MapData.Load("a.json", Files), Throws.TypeOf<AssetException>().With.Message.Contains(message));
    }

    [Test]
    public void AWorldLoadsWithoutAMissingMapAndWarnsOfIt()
    {
        Files.With("a.tmx", Map(1, 1, "")).With("a.world", """{ "maps": [{ "fileName": "gone.tmx" }, { "fileName": "a.tmx" }] }""");
        using var game = Start();
        List<string> warnings = [];
        game.Game.Warned += warning => warnings.Add(warning.Message);

        game.Scene.Load.TilemapWorld("it", "a.world");
        game.Step();

        Assert.That(game.Scene.Add.TilemapWorld("it"), Has.Count.EqualTo(1));
        Assert.That(warnings, Has.One.Items.And.All.Contains("\"gone.tmx\" was not found"));
    }

    [Test]
    public void AGroupHidesFadesAndMovesItsLayers()
    {
        string Named(string more) => Layer(1, 1, (_, _) => 1, more);
        using var game = Show(Map(1, 1, $"""
            {Sheet}</tileset><group name="House" visible="0" offsetx="4">{Named("name='Wall' opacity='0.5'")}
            <group name="Top">{Named("name='Roof'")}{Named("name='Plan' visible='0'")}</group></group>{Named("name='Lawn'")}
            """), out var map);
        var house = map.GetGroup("House");
        string Shown() =>
            string.Join(' ', map.Layers.Where(layer => layer.Visible)
                .Select(layer => $"{layer.Name}@{layer.X}x{(int)(100 * layer.Alpha)}"));

        house.Visible = true;
        house.Offset += new Vector2(6, 0);
        Assert.That(Shown(), Is.EqualTo("Wall@10x50 Roof@10x100 Lawn@0x100"));

        house.Alpha = 0;
        house.Visible = false;
        map.GetGroup("House/Top").Visible = false;
        house.Visible = true;
        house.Alpha = 0.5f;
        map.CreateLayer("Wall");

        Assert.That(Shown(), Is.EqualTo("Wall@10x25 Lawn@0x100 Wall@10x25"));
    }

    [Test]
    public void AReferenceBindsToItsObject()
    {
        Files.With("a.tmx", Map(1, 1, """
            <objectgroup><object id="1"><properties><property name="to" type="object" value="2"/>
            <property name="none" type="object" value="0"/><property name="all" type="list"><item type="object" value="2"/></property>
            </properties></object><object id="2" name="door"/></objectgroup>
            """));

        var properties = MapData.Load("a.tmx", Files).Objects.First().Properties;

        var lever = properties.As<Lever>();
        Assert.That(
            (lever.To.Name, lever.None, lever.All[0].Name, properties["to"]), Is.EqualTo(("door", (MapObject?)null, "door", (object)2)));
        Assert.That(() => properties.Get<List<int>>("all"), Throws.TypeOf<InvalidCastException>().With.Message.Contains("as an array"));
    }

    private sealed record Lever(MapObject To, MapObject? None, MapObject[] All);

    private sealed record Loot(int Gold, float Odds, Color? Glow = null);

    private sealed record Guard(int Health, double Speed, MapProperties Loot)
    {
        public required string Side { get; init; }

        public Ways Ways { get; init; }

        public string Cry { get; init; } = "";
    }
}
