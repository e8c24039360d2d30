namespace Phasor;

/// <summary>Gives games their inspector.</summary>
public static class GameInspector
{
    extension(Game game)
    {
        /// <summary>The game's inspector, which starts, closed, when it is first asked for.</summary>
        public Inspector Inspector => game.GetPlugin(static () => new Inspector());
    }
}
