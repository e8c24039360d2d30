using Phasor.Physics;

namespace Phasor.Tests;

[Category("Reference")]
public sealed class ArcadeVectorTests
{
    private static readonly BodySides[] SidesInOrder = [BodySides.Left, BodySides.Right, BodySides.Up, BodySides.Down];

    private static IEnumerable<TestCaseData> Cases => ReferenceData.Cases("arcade.json");

    [TestCaseSource(nameof(Cases))]
    public void MatchesPhaser(Json json) => ReferenceData.Check(json, () =>
    {
        using var game = Games.With();
        var physics = game.Scene.Physics;
        physics.Gravity = json["gravity"].Point;
        physics.Bounds = json.Find("bounds")?.Rectangle ?? physics.Bounds;
        var layer = json.Find("tiles") is { } tiles
            ? game.AddTiles(tiles["size"][0].Int, tiles["size"][1].Int, [.. tiles["rows"].Items.Select(row => row.Text)])
            : null;

        bool hasBounds = json.Find("bounds") is not null;
        Body[] bodies = [.. json["bodies"].Items.Select(body => Build(physics, body).SetCollideWorldBounds(hasBounds))];
        foreach (var (index, body) in bodies.Index())
        {
            if (layer is not null)
                physics.AddCollider(body, layer);
            foreach (var other in bodies[(index + 1)..])
                physics.AddCollider(body, other);
        }

        foreach (var sample in json["samples"].Items)
        {
            game.Step(sample["frame"].Int - (int)game.Game.Time.Frame);
            Body[] moving = [.. bodies.Where(body => body.Kind != BodyKind.Static)];
            Assert.That(sample["bodies"].Items, Has.Count.EqualTo(moving.Length));
            foreach (var (body, expected) in moving.Zip(sample["bodies"].Items))
            {
                expected["position"].AssertMatches(body.Position, json["tolerance"]["position"].Double);
                expected["velocity"].AssertMatches(body.Velocity, json["tolerance"]["velocity"].Double);
                var blocked = SidesInOrder.Where(side => body.Blocked.HasFlag(side));
                expected.Find("blocked")?.AssertMatches(string.Join(' ', blocked).ToLowerInvariant());
            }
        }
    });

    private static Body Build(ArcadePhysics physics, Json json)
    {
        var corner = json["position"].Point;
        var body = physics.AddBody(
            json.Find("radius")?.Float is { } radius
                ? new Circle(corner + new Vector2(radius), radius)
                : new Rectangle(corner, json["size"].Point),
            json.Find("type")?.Text switch
            {
                null => BodyKind.Dynamic,
                "static" => BodyKind.Static,
                "immovable" => BodyKind.Immovable,
                _ => throw json["type"].Unknown(),
            });
        body.Velocity = json.Find("velocity")?.Point ?? default;
        body.Acceleration = json.Find("acceleration")?.Point ?? default;
        body.Gravity = json.Find("gravity")?.Point ?? default;
        body.AllowGravity = json.Find("allowGravity")?.Bool ?? true;
        body.Drag = Pair(json.Find("drag")) ?? default;
        body.UseDamping = json.Find("damping")?.Bool ?? false;
        body.MaxVelocity = Pair(json.Find("maxVelocity")) ?? body.MaxVelocity;
        body.MaxSpeed = json.Find("maxSpeed")?.Float;
        body.Bounce = Pair(json.Find("bounce")) ?? default;
        body.Mass = json.Find("mass")?.Float ?? 1;
        return body;
    }

    private static Vector2? Pair(Json? json) => json?.Kind == System.Text.Json.JsonValueKind.Number ? new(json.Float) : json?.Point;
}
