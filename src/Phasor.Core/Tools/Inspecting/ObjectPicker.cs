using System.Numerics;

namespace Phasor;

/// <summary>Finds the objects whose bounds hold a point of the screen, whether they are interactive or not.</summary>
internal static class ObjectPicker
{
    /// <summary>The front object there; or, if the selected one is there, the next behind that, so that clicks go through a pile.</summary>
    public static GameObject? Next(Game game, Vector2 point, GameObject? selected)
    {
        List<GameObject> pile = [];
        for (int i = game.AliveScenes.Length - 1; i >= 0; i--)
        {
            var scene = game.AliveScenes[i];
            foreach (var camera in scene.Cameras.All.Append(scene.Cameras.Screen).Reverse())
            {
                if (!scene.IsDrawn || !camera.Visible || !camera.Viewport.Contains(point))
                    continue;

                var found = ShownBy(camera, scene.Children).Where(target => Holds(target, camera, point)).Except(pile).ToList();
                found.Sort(HitTester.CompareFrontFirst);
                pile.AddRange(found);
            }
        }

        return pile.Count == 0 ? null : pile[(pile.IndexOf(selected!) + 1) % pile.Count];
    }

    /// <summary>What a camera draws of a list, with each container's children in its place.</summary>
    public static IEnumerable<GameObject> ShownBy(Camera camera, DisplayList list)
    {
        for (int i = 0; i < list.Count; i++)
        {
            var child = list[i];
            if (child.Has(ObjectFlags.NotDrawn) || camera.Ignores(child) || (camera.IsScreen && !child.IsOnScreen))
                continue;
            if (child is not Container { Size: { X: 0, Y: 0 } })
                yield return child;
            if (child is not Container container)
                continue;

            foreach (var inner in ShownBy(camera, container.Children))
                yield return inner;
        }
    }

    private static bool Holds(GameObject target, Camera camera, Vector2 point)
    {
        var probe = new HitProbe(camera, point);
        return probe.LocalOf(target) is { } local && target.LocalBounds.Contains(local - target.DisplayOrigin) && probe.Sees(target);
    }
}
