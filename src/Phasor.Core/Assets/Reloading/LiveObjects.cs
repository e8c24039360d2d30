namespace Phasor;

/// <summary>Finds the objects that hold an asset which has been reloaded.</summary>
internal static class LiveObjects
{
    public static IEnumerable<T> Of<T>(Game game) => game.AliveScenes.ToArray().SelectMany(scene => In(scene.Children)).OfType<T>();

    private static IEnumerable<GameObject> In(DisplayList list) =>
        list.SelectMany(item => item is Container container ? In(container.Children).Prepend(item) : [item]);
}
