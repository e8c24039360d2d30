namespace Phasor;

/// <summary>Gives games their inspector.</summary>
public static class GameInspector
{
    extension(Game game)
    {
        /// <summary>Its inspector, which starts, closed, when it is first asked for.</summary>
        public Inspector Inspector => game.GetPlugin(static () => new Inspector());
    }
}
