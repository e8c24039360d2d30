using System.Numerics;
using System.Text.Json.Serialization;
using Phasor;
using Phasor.Geometry;

// Prints what it finds saved, and saves again. Any further arguments are assets to open.
using var game = new Game(new GameConfig());
var hero = game.Storage.GetJson("hero", SaveJson.Default.Hero) ?? new Hero();
Console.WriteLine($"{hero.Best} {hero.Position} {hero.Level} {hero.Volume} {string.Concat(hero.Bag)} {string.Concat(hero.Doors)}");
hero.Play(args[0]);
game.Storage.SetJson("hero", hero, SaveJson.Default.Hero);
game.Storage.SetText("pet", """{"Name":"Rex"}""");
if (game.Storage.GetJson("pet", SaveJson.Default.Pet) != new Pet("Rex"))
    throw new InvalidOperationException("What a save lacks did not keep its initial value.");
if (!(hero.Prices.ContainsKey("rope") && hero.Prices.ContainsKey("ROPE")))
    throw new InvalidOperationException("A dictionary lost its comparer.");
foreach (string path in args.Skip(1))
    game.Config.Assets.Open(path)!.Dispose();

internal sealed class Hero
{
    public (string Name, Color Tint) Best = ("none", default);

    public Vector2 Position { get; set; }
    public int Level { get; private set; }
    public float Volume { get; init; } = 0.5f;
    public List<string> Bag { get; } = ["torch"];
    public Dictionary<string, int> Prices { get; set; } = new(StringComparer.OrdinalIgnoreCase) { ["Rope"] = 2 };
    public Dictionary<(int, int), Circle> Doors { get; } = [];

    public void Play(string name)
    {
        Best = (name, 0xff8000);
        Position = new(120, 45);
        Level++;
        Bag[0] = "rope";
        Doors[(1, 2)] = new(3, 4, 5);
    }
}

internal sealed record Pet(string Name, int Age = 2)
{
    public int Health { get; init; } = 10 * Age;
}

internal sealed class Boss : Scene
{
    // Warnings are errors here, so this builds only if the package suppresses CS4014.
    public async Task Enter()
    {
        Cameras.Main.Shake(100);
        await Time.Delay(100);
    }
}

[JsonSerializable(typeof(Hero)), JsonSerializable(typeof(Pet))]
internal sealed partial class SaveJson : JsonSerializerContext;
