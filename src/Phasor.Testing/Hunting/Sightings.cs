using System.Globalization;
using System.Numerics;

namespace Phasor.Testing;

/// <summary>Something that a run can come upon: a part of the world, a text, a kind of object or a value.</summary>
/// <param name="Scenes">The keys of the scenes that were running.</param>
/// <param name="What">The text, the object's type or the value; or the scene of a part of the world.</param>
/// <param name="X">That part's column.</param>
/// <param name="Y">Its row.</param>
internal readonly record struct Sight(string Scenes, string What, int X = 0, int Y = 0);

/// <summary>Looks over a game, to tell whether a run has come to something new.</summary>
internal static class Sightings
{
    private const int LongestText = 24;

    // A part of the world is this share of the screen.
    private const float PartsOnScreen = 4;

    public static IEnumerable<Sight> Of(TestGame game)
    {
        Scene[] running = [.. TestObjects.ShownScenes(game).Where(scene => game.Scenes.IsActive(scene.Key))];
        string scenes = string.Join('\n', running.Select(scene => scene.Key));
        yield return new(scenes, "");
        foreach (var scene in running)
        {
            var camera = scene.Cameras.Main;
            var place = camera.FollowTarget?.WorldPosition ?? new Vector2(camera.ScrollX, camera.ScrollY);
            var part = place * PartsOnScreen / game.Game.Config.Width;
            yield return new(scenes, scene.Key, (int)MathF.Floor(part.X), (int)MathF.Floor(part.Y));

            Type? last = null;
            foreach (var item in TestObjects.Within(scene.Children))
            {
                if (item is TextObject { Visible: true } text)
                    yield return new(scenes, Gist(text.Text));
                else if (item.GetType() != last)
                    yield return new(scenes, (last = item.GetType()).Name);
            }
        }

        var registry = game.Game.Registry;
        foreach (string key in registry.Keys)
        {
            if (registry.Get<object?>(key) is IConvertible value)
                yield return new(scenes, $"{key} {Gist(value.ToString(CultureInfo.InvariantCulture))}");
        }
    }

    // A score or a clock would be new in every frame, so of a number only its length counts.
    private static string Gist(string text) =>
        string.Create(Math.Min(text.Length, LongestText), text, static (gist, whole) =>
        {
            for (int i = 0; i < gist.Length; i++)
                gist[i] = char.IsDigit(whole[i]) ? '0' : whole[i];
        });
}
