using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Testing;

/// <summary>Looks for a point of the screen at which a pointer reaches an object, or else for the reason that there is none.</summary>
internal sealed class PointerAim(TestGame game, GameObject target)
{
    // Odd, so that the middle is one of the points.
    private const int GridSide = 31;

    private readonly GameObject _target = target ?? throw new ArgumentNullException(nameof(target));

    public bool MayBeCovered { get; init; }

    private Scene Scene => _target.Scene;

    /// <summary>Where it can be hit, in its own pixels, measured from its position.</summary>
    private Rectangle Area => _target.Input?.HitArea is { } shape ? shape.Bounds.Offset(-_target.DisplayOrigin) : _target.LocalBounds;

    /// <summary>The cameras that show it to pointers, top first.</summary>
    private IEnumerable<Camera> Cameras => (IsOnScreen(_target) ? [Scene.Cameras.Screen] : Scene.Cameras.All.Reverse())
        .Where(camera => camera.Visible && camera.InputEnabled && !TestObjects.Lineage(_target).Any(camera.Ignores));

    private IEnumerable<Scene> ScenesAbove => TestObjects.ShownScenes(game).Reverse().TakeWhile(scene => scene != Scene);

    private IEnumerable<Scene> RunningScenesAbove =>
        ScenesAbove.Where(scene => game.Scenes.GetStatus(scene.Key) is SceneStatus.Running or SceneStatus.Loading);

    public Vector2 Point()
    {
        // A widget that was added since the last frame has yet to be placed.
        foreach (var link in TestObjects.Lineage(_target).OfType<UI.Widget>().Reverse())
            link.UpdateLayout();

        string? obstacle = FindObstacle();
        return (obstacle is null ? Search() : null)
            ?? throw new TestGameException($"A pointer cannot reach {_target} in scene {Scene.Key}: {obstacle ?? ExplainMiss()}.");
    }

    /// <summary>A random whole point of the screen that reaches it; or null if a few tries find none. It changes nothing.</summary>
    public Vector2? TryPoint(RandomSource random)
    {
        const int Tries = 4;

        if (FindObstacle() is not null)
            return null;

        var camera = Cameras.Last();
        var inView = Area.GetBounds(camera.ScreenTransformOf(_target)).Intersection(ViewOf(camera));
        for (int left = inView.IsEmpty ? 0 : Tries; left > 0; left--)
        {
            var point = Vector2.Round(left == Tries && random.Chance(0.5f) ? inView.Center : inView.GetRandomPoint(random));
            if (IsOnTarget(point) && (MayBeCovered || CoverAt(point) is null))
                return point;
        }

        return null;
    }

    /// <summary>Where to let go after a press: there, unless the object has moved away and can be reached elsewhere.</summary>
    public Vector2 Follow(Vector2 pressed) =>
        FindObstacle() is not null || IsOnTarget(pressed) ? pressed : Search() ?? pressed;

    private static IEnumerable<Vector2> GridOver(Rectangle area) => Enumerable.Range(0, GridSide * GridSide)
        .Select(cell => new Vector2(cell % GridSide + 0.5f, cell / GridSide + 0.5f) / GridSide)
        .OrderBy(share => Vector2.DistanceSquared(share, new(0.5f)))
        .Select(share => area.TopLeft + share * area.Size);

    private static bool IsOnScreen(GameObject one) => TestObjects.Lineage(one).Last().FixedToScreen;

    private static bool IsInFront(GameObject one, GameObject other)
    {
        if (IsOnScreen(one) != IsOnScreen(other))
            return IsOnScreen(one);

        // An object's own containers and children are parts of it, so neither counts as being in front.
        var (a, b) = TestObjects.Lineage(one).Reverse().Zip(TestObjects.Lineage(other).Reverse())
            .FirstOrDefault(pair => pair.First != pair.Second);
        return a?.DisplayList is { } list
            && list.CompareOrder(a, b) > 0;
    }

    private string? FindObstacle()
    {
        if (Scene.Game != game.Game)
            return "it belongs to another game";
        if (_target.IsDestroyed || Scene.Lifetime.IsCancellationRequested)
            return "it has been destroyed";
        if (TestObjects.Lineage(_target).Last().DisplayList is null)
            return "it has not been added to the scene";
        if (TestObjects.HiderOf(_target) is { } hider)
            return $"{(hider == _target ? "it" : $"its container {hider}")} {(hider.Visible ? "has an alpha of 0" : "is hidden")}";
        if (_target.Input is { Enabled: false })
            return "its Input.Enabled is false";
        return FindObstacleInScenes() ?? (Cameras.Any() ? null : "no camera that takes input shows it");
    }

    private string? FindObstacleInScenes()
    {
        var status = game.Scenes.GetStatus(Scene.Key);
        if (status is SceneStatus.Paused or SceneStatus.Sleeping)
            return $"the scene is {(status == SceneStatus.Paused ? "paused" : "asleep")}";
        if (game.Scenes.IsTransitioning(Scene.Key))
            return "the scene is in a transition, which RunUntilScene waits out";
        if (!game.Scenes.IsVisible(Scene.Key))
            return "the scene is hidden";
        if (!Scene.Input.Enabled || !game.Game.Input.Enabled)
            return $"the {(Scene.Input.Enabled ? "game" : "scene")}'s Input.Enabled is false";

        // A paused game can still read its pointers, but raises no events on objects.
        if (game.Game.IsPaused && _target.Input is not null)
            return "the game is paused";
        return RunningScenesAbove.FirstOrDefault(scene => scene.Input.HoldsInput) is { } holder
            ? $"scene {holder.Key} holds all the input"
            : null;
    }

    private Vector2? Search() => PointsOnScreen().Where(point => IsOnTarget(point) && (MayBeCovered || CoverAt(point) is null))
        .Select(point => (Vector2?)point).FirstOrDefault();

    private string ExplainMiss()
    {
        if (!PointsOnScreen().Any())
        {
            var camera = Cameras.Last();
            var middle = PortableMath.Transform(Area.Center, camera.ScreenTransformOf(_target));
            var screen = ViewOf(camera);
            return FormattableString.Invariant($"it is off the screen, at ({middle.X:0.#}, {middle.Y:0.#}), and its camera shows ")
                + FormattableString.Invariant($"({screen.X:0.#}, {screen.Y:0.#}) to ({screen.Right:0.#}, {screen.Bottom:0.#})");
        }

        if (!PointsOnScreen().Any(point => Scene.Input.IsUnmaskedAt(_target, point)))
            return "a mask or a container's ClipRect hides all of it";

        return PointsOnScreen().Select(CoverAt).FirstOrDefault(cover => cover is not null) is { } front
            ? $"it is covered by {front} in scene {front.Scene.Key}"
            : "no point of it passes its hit test, so check its size and its HitArea";
    }

    private IEnumerable<Vector2> PointsOnScreen()
    {
        foreach (var camera in Cameras)
        {
            var toScreen = camera.ScreenTransformOf(_target);
            var view = ViewOf(camera);
            var area = Area;
            var points = GridOver(area).Select(point => PortableMath.Transform(point, toScreen));

            // Of a large object, the part in view can fall between those points.
            if (area.GetBounds(toScreen).Intersection(view) is { IsEmpty: false } inView && Matrix3x2.Invert(toScreen, out var toLocal))
                points = points.Concat(GridOver(inView).Where(point => area.Contains(PortableMath.Transform(point, toLocal))));

            foreach (var point in points.Where(point => view.Contains(point)))
                yield return point;
        }
    }

    private Rectangle ViewOf(Camera camera) => camera.Viewport.Intersection(game.Game.Scale.VisibleArea);

    private bool IsOnTarget(Vector2 point) =>
        _target.Input is null ? Scene.Input.IsUnmaskedAt(_target, point) : Scene.Input.HitTest(point).Contains(_target);

    private GameObject? CoverAt(Vector2 point)
    {
        var above = ScenesAbove.Where(scene => scene.Input.Enabled).SelectMany(scene => scene.Input.HitTest(point));
        if (above.FirstOrDefault() is { } cover)
            return cover;

        var hits = Scene.Input.HitTest(point);
        if (!Scene.Input.TopOnly || hits is not [var front, ..] || front == _target)
            return null;
        return hits.Contains(_target) || IsInFront(front, _target) ? front : null;
    }
}
