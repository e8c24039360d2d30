namespace Phasor.Tilemaps;

/// <summary>Tells a scene's other plugins of the objects that are made from its maps.</summary>
public sealed class MapSpawns : ScenePlugin
{
    private MapSpawns()
    {
    }

    /// <summary>Raised when what a factory has made has got its place, size and picture. The physics then fit its body again.</summary>
    public event Action<GameObject>? Placed;

    /// <summary>Gets the <see cref="MapSpawns"/> plugin of a scene.</summary>
    public static MapSpawns Of(Scene scene) => scene.GetPlugin(static () => new MapSpawns());

    internal void RaisePlaced(GameObject made) => Placed?.Invoke(made);
}
