using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>What is saved as JSON comes back the same, or is refused before anything is written.</summary>
public sealed partial class SavedValueTests
{
    private readonly MemoryStorage _files = new();

    private static IEnumerable<object> Values =>
    [
        new Vector2(120, 45.1f), new Vector3(1, 2, 3), new Vector4(1, 2, 3, 4), new Quaternion(1, 2, 3, 4), new Plane(1, 2, 3, 4),
        new Matrix3x2(1, 2, 3, 4, 5, 6), Matrix4x4.CreateTranslation(1, 2, 3), new Complex(1, -2), BigInteger.Pow(7, 40),
        new Vector2(float.PositiveInfinity, float.NaN), (1, "two"), (1, 2, 3, 4, 5, 6, 7, new Vector2(8, 9)),
        new Color(1, 2, 3, 4), new CornerColors(1, 2, 3, 4), new Rectangle(1, 2, 3, 4), new Circle(1, 2, 3), new Ellipse(1, 2, 3, 4),
        new Line(1, 2, 3, 4), new Triangle(new(1, 2), new(3, 4), new(5, 7)), new Vertex(1, 2, 3, 4, 5), new PixelRect(1, 2, 3, 4),
        new SliceBorders(1, 2, 3, 4), new CornerRadii(1, 2, 3, 4), new TextShadow(1, 2, 3, 4), ColorMatrix.Sepia,
        (FrameId)3, (FrameId)"3", default(FrameId), new AnimationFrame("a", 5, "b"), new FrameLayout { Pivot = new(1, 2) },
        BlendMode.Screen, BlendMode.Custom(new(BlendFactor.Zero, BlendFactor.One)), new StampConfig { Scale = new(2, 3) },
        (InputBinding)KeyCode.Space, (ParticleValue)3, ParticleValue.Eased((1, 2), 5, Ease.QuadIn), default(StaggerFrom),
    ];

    [TestCaseSource(nameof(Values))]
    public void ValueSurvives<T>(T value)
    {
        Assert.That(RoundTrip(value, Generated<T>()), Is.EqualTo(value));
        Assert.That(RoundTrip([value, value], Reflected<List<T>>()), Is.EqualTo([value, value]));
        Assert.That(Load(Saved(), Reflected<List<T>>()), Is.EqualTo([value, value]));
    }

    [Test]
    public void ValuesThatOnlyPhasorCanMakeSurvive()
    {
        var cell = Load("""{"Index":7,"Flips":8}""", Generated<Gid>());
        var time = Load("""{"Now":5,"Frame":2}""", Generated<GameTime>());

        Assert.That((cell.Index, cell.Flips, time.Now, time.Frame), Is.EqualTo((7, TileFlips.Horizontal, 5.0, 2L)));
        Assert.That((RoundTrip(cell, Generated<Gid>()), RoundTrip(time, Generated<GameTime>())), Is.EqualTo((cell, time)));
    }

    [Test]
    public void TintsAndRandomSourcesSurvive()
    {
        var random = new RandomSource(5);

        Assert.That(RoundTrip(random, Generated<RandomSource>())!.NextBits(), Is.EqualTo(random.NextBits()));
        var tint = RoundTrip(ParticleTint.Eased([0xff0000, 0x0000ff], Ease.QuadIn), Generated<ParticleTint>());
        Assert.That(JsonSerializer.Serialize(tint), Is.EqualTo(Saved()).And.StartWith("""{"Eased":["#ff0000",""").And.Contain("#0000ff"));
    }

    [Test]
    public void EveryPublicMemberOfAClassSurvives([Values] bool isGenerated)
    {
        var hero = new Hero { Position = new(120, 45), Target = new(1, 2), Gold = 9, Best = (3, "Ada"), Path = [new(1, 2)] };
        hero.Grow();

        var loaded = RoundTrip(hero, isGenerated ? Generated<Hero>() : Reflected<Hero>())!;

        Assert.That((loaded.Position, loaded.Target, loaded.Gold, loaded.Best), Is.EqualTo((hero.Position, hero.Target, 9, (3, "Ada"))));
        Assert.That((loaded.Level, loaded.Stats.Speed, loaded.Slots[1]), Is.EqualTo((2, 7, 4)));
        Assert.That(RoundTrip(new Hero(), Generated<Hero>())!.Target, Is.Null);
        Assert.That(loaded.Path, Is.EqualTo(hero.Path));
        Assert.That(loaded.Bag, Is.EqualTo(["rope"]));
        Assert.That(loaded.Seen, Is.EquivalentTo([(1, 2)]));
        Assert.That(loaded.Chests, Is.EqualTo(hero.Chests));
        Assert.That(loaded.Doors, Is.EqualTo(hero.Doors));
    }

    [Test]
    public void WhatCannotSurviveIsRefusedAndTheOldSaveStays()
    {
        AssertRefused(new Wallet(5, "unused"), Generated<Wallet>(), "$.Coins");
        AssertRefused(new Stack<int>([1, 2]), Generated<Stack<int>>(), "$[0]");
        AssertRefused([new Sword()], Generated<List<Item>>(), "JsonDerivedType");
        AssertRefused(StaggerFrom.Last, Generated<StaggerFrom>(), "StaggerFrom");
        AssertRefused(new Vector<float>(1), Reflected<Vector<float>>(), "Vector");
        AssertRefused(ParticleValue.Eased(0, 1, new Ease(t => t)), Generated<ParticleValue>(), "ease");
        AssertRefused(new StringBuilder("a"), Reflected<StringBuilder>(), "StringBuilder");
        AssertRefused(new Circle(1, 2, 3), Reflected<IShape>(), "IShape");
    }

    [Test]
    public void MemberThatASaveLacksKeepsItsInitialValue()
    {
        using var game = NewGame();
        game.Storage.SetText("slot", """{"Name":"Ada"}""");

        Assert.That(game.Storage.GetJson("slot", Generated<Settings>()), Is.EqualTo(new Settings { Name = "Ada" }));
    }

    [Test]
    public void MemberThatASaveLacksKeepsItsInitialValueBesideConstructorParameters()
    {
        using var game = NewGame();
        var full = new Knight("Ada", Level: 3) { Health = 0, Purse = new(2) { Gems = 0 }, Deeds = { "dragon" } };
        game.Storage.SetJson("full", full, Generated<Knight>());
        game.Storage.SetText("old", """{"Purse":{"Coins":7},"Name":"Bo"}""");

        var loaded = game.Storage.GetJson("full", Generated<Knight>())!;
        var old = game.Storage.GetJson("old", Generated<Knight>())!;

        Assert.That((loaded.Name, loaded.Level, loaded.Health, loaded.Purse), Is.EqualTo(("Ada", 3, 0, full.Purse)));
        Assert.That(loaded.Deeds, Is.EqualTo(["dragon"]));
        Assert.That((old.Name, old.Level, old.Health, old.Initial, old.Purse), Is.EqualTo(("Bo", 2, 20, 'B', new Purse(7))));
    }

    [Test]
    public void CollectionKeepsTheComparerOfItsInitialValue()
    {
        using var game = NewGame();
        var saved = new Catalog { Prices = { ["Sword"] = 5 }, Seen = { "Cave" }, Ranks = { 1, 3, 2 }, Notes = { ["Map"] = "old" } };
        game.Storage.SetJson("catalog", saved, Generated<Catalog>());

        var loaded = game.Storage.GetJson("catalog", Generated<Catalog>())!;

        Assert.That((loaded.Prices["sword"], loaded.Seen.Contains("CAVE"), loaded.Notes["map"]), Is.EqualTo((5, true, "old")));
        Assert.That(loaded.Ranks, Is.EqualTo([3, 2, 1]));
    }

    [Test]
    public void AssetIsReadAsPeopleWriteIt()
    {
        Assert.That(Load("""{"position":{"x":1,"y":2},"editorNote":"hi"}""", Generated<Hero>()).Position, Is.EqualTo(new Vector2(1, 2)));
        Assert.That(Load("""{"r":1,"g":2,"b":3}""", Generated<Color>()), Is.EqualTo(new Color(1, 2, 3)));
        Assert.That(
            () => Load("""{"Path":[{"left":1,"top":2}]}""", Generated<Hero>()),
            Throws.TypeOf<AssetException>().With.Message.Contains("$.Path[0] has \"left\""));
    }

    private static JsonTypeInfo<T> Generated<T>() => (JsonTypeInfo<T>)ValueJson.Default.GetTypeInfo(typeof(T))!;

    private static JsonTypeInfo<T> Reflected<T>() => (JsonTypeInfo<T>)JsonSerializerOptions.Default.GetTypeInfo(typeof(T));

    private static T Load<T>(string json, JsonTypeInfo<T> type) where T : notnull
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["a.json"], json);
        using var game = Games.With(new() { Preload = s => s.Load.Json("a", folder["a.json"], type) });
        return game.Game.Cache.Of<T>()["a"];
    }

    private Game NewGame() => new(new GameConfig { StorageBackend = _files });

    private string Saved()
    {
        using var game = NewGame();
        return game.Storage.GetText("slot")!;
    }

    private T? RoundTrip<T>(T value, JsonTypeInfo<T> type)
    {
        using var game = NewGame();
        game.Storage.SetJson("slot", value, type);
        return game.Storage.GetJson("slot", type);
    }

    private void AssertRefused<T>(T value, JsonTypeInfo<T> type, string cause)
    {
        using var game = NewGame();
        game.Storage.SetText("slot", "old");

        Assert.That(() => game.Storage.SetJson("slot", value, type), Throws.TypeOf<StorageException>().With.Message.Contains(cause));
        Assert.That(Saved(), Is.EqualTo("old"));
    }

    internal sealed class Hero
    {
        private static int Looks;

        public int Gold;
        public (int Score, string Name) Best;
        public readonly List<string> Bag = ["torch"];

        public Vector2 Position { get; set; }
        public Vector2? Target { get; init; }
        public List<Vector2> Path { get; set; } = [];
        public int Level { get; private set; } = 1;
        public Stats Stats { get; } = new();
        public int[] Slots { get; } = new int[2];
        public HashSet<(int X, int Y)> Seen { get; } = [];
        public Dictionary<Vector2, Color> Chests { get; } = new() { [default] = 1 };
        public Dictionary<(int X, int Y), Rectangle> Doors { get; set; } = [];
        public int Worth => Gold * Level;

        // As the time of day does, it differs at each look.
        public int SavedAt => Gold + Looks++;

        public void Grow()
        {
            Level++;
            Stats.Speed = 7;
            Slots[1] = 4;
            Bag[0] = "rope";
            Seen.Add((1, 2));
            Chests.Clear();
            Chests[new(3, 4)] = 0xff8000;
            Doors[(5, 6)] = new(1, 2, 3, 4);
        }
    }

    internal sealed class Stats
    {
        public int Speed { get; set; }
    }

    internal sealed record Settings
    {
        public string Name { get; init; } = "";
        public float Volume { get; init; } = 0.8f;
    }

    internal sealed class Wallet(int coins, string owner)
    {
        public Wallet() : this(0, "")
        {
        }

        public int Coins => coins;
        public string Owner { get; set; } = owner;
    }

    internal class Item
    {
        public int Weight { get; set; }
    }

    internal sealed class Sword : Item
    {
        public int Damage { get; set; } = 3;
    }

    private sealed class Catalog
    {
        public Dictionary<string, int> Prices { get; set; } = new(StringComparer.OrdinalIgnoreCase);

        public HashSet<string> Seen { get; init; } = new(StringComparer.OrdinalIgnoreCase);

        public SortedSet<int> Ranks { get; set; } = new(Comparer<int>.Create((a, b) => b - a));

        public SortedDictionary<string, string> Notes { get; set; } = new(StringComparer.OrdinalIgnoreCase);
    }

    private sealed record Knight(string Name, int Level = 2)
    {
        public char Initial { get; init; } = Name[0];

        public int Health { get; init; } = 10 * Level;

        public Purse Purse { get; init; }

        public List<string> Deeds { get; } = [];
    }

    [method: JsonConstructor]
    private readonly record struct Purse(int Coins)
    {
        public int Gems { get; init; } = 5;
    }

    [JsonSerializable(typeof(Vector2)), JsonSerializable(typeof(Vector3)), JsonSerializable(typeof(Vector4))]
    [JsonSerializable(typeof(Quaternion)), JsonSerializable(typeof(Plane)), JsonSerializable(typeof(Matrix3x2))]
    [JsonSerializable(typeof(Matrix4x4)), JsonSerializable(typeof(Complex)), JsonSerializable(typeof(BigInteger))]
    [JsonSerializable(typeof((int, string))), JsonSerializable(typeof((int, int, int, int, int, int, int, Vector2)))]
    [JsonSerializable(typeof(Color)), JsonSerializable(typeof(CornerColors)), JsonSerializable(typeof(Rectangle))]
    [JsonSerializable(typeof(Circle)), JsonSerializable(typeof(Ellipse)), JsonSerializable(typeof(Line))]
    [JsonSerializable(typeof(Triangle)), JsonSerializable(typeof(Vertex)), JsonSerializable(typeof(PixelRect))]
    [JsonSerializable(typeof(SliceBorders)), JsonSerializable(typeof(CornerRadii)), JsonSerializable(typeof(TextShadow))]
    [JsonSerializable(typeof(ColorMatrix)), JsonSerializable(typeof(FrameId)), JsonSerializable(typeof(AnimationFrame))]
    [JsonSerializable(typeof(FrameLayout)), JsonSerializable(typeof(BlendMode)), JsonSerializable(typeof(StampConfig))]
    [JsonSerializable(typeof(InputBinding)), JsonSerializable(typeof(ParticleValue)), JsonSerializable(typeof(ParticleTint))]
    [JsonSerializable(typeof(StaggerFrom)), JsonSerializable(typeof(Gid)), JsonSerializable(typeof(GameTime))]
    [JsonSerializable(typeof(RandomSource)), JsonSerializable(typeof(Hero))]
    [JsonSerializable(typeof(Settings)), JsonSerializable(typeof(Wallet)), JsonSerializable(typeof(Stack<int>))]
    [JsonSerializable(typeof(List<Item>)), JsonSerializable(typeof(Knight)), JsonSerializable(typeof(Catalog))]
    private sealed partial class ValueJson : JsonSerializerContext;
}
