namespace Phasor;

/// <summary>A scene that never runs. It only lets a text that belongs to no scene find its game.</summary>
internal sealed class Backstage : Scene
{
    public Backstage(Game game) => _ = new SceneRuntime(game, "", this, game.Scenes);
}
