using Phasor.Rendering;

namespace Phasor;

/// <summary>Tells why a frame took the draw calls that it did.</summary>
public static class GameDrawCalls
{
    extension(Game game)
    {
        /// <summary>The draw calls that <see cref="Game.Stats"/> counts, in order. They are good until the next frame is drawn.</summary>
        public ReadOnlySpan<DrawCall> DrawCalls => game.SceneRenderer.ReadDrawCalls();
    }
}
