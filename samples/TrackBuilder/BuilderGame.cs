using System.Numerics;
using Phasor;
using TrackBuilder.Model;

namespace TrackBuilder;

public static class BuilderGame
{
    public const int CellSize = 40, BoardSize = CellSize * Railway.Size, ToolbarWidth = 240;

    public static GameConfig Config => new()
    {
        Width = BoardSize + ToolbarWidth,
        Height = BoardSize,
        Title = "Phasor Track Builder",
        Background = 0x1b232e,
        Scenes = { () => new EditorScene() },
    };

    public static Vector2 CenterOf(Square square) => new Vector2(square.Column + 0.5f, square.Row + 0.5f) * CellSize;

    public static Square SquareAt(Vector2 world) => new((int)MathF.Floor(world.X / CellSize), (int)MathF.Floor(world.Y / CellSize));
}
