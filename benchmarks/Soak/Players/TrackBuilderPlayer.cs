using System.Numerics;
using Phasor;
using Phasor.Testing;
using TrackBuilder;

namespace Soak;

/// <summary>Lays loops with the mouse, runs trains on them, zooms, saves, clears and loads.</summary>
internal sealed class TrackBuilderPlayer : Player
{
    private const int Trains = 5;

    public override string Name => "TrackBuilder";

    public override GameConfig Config => BuilderGame.Config;

    public override void PlayRound(TestGame game)
    {
        var editor = game.Scenes.Get<EditorScene>();
        for (int i = 0; i < 4; i++)
            LayLoop(game, framesPerSide: 20);
        AddTrains(game);
        game.Step(600);
        game.TurnWheel(400, 400, -4);
        game.Hold(KeyCode.Right, 500);
        game.Step(300);
        game.TurnWheel(400, 400, 4);

        foreach (string button in (string[])["Save", "Clear", "Load"])
            game.Click(game.GetText(button));
        Expect(game.Scenes.Get<ToolbarScene>().Message == "Loaded.");

        // The history keeps every edit on purpose, so it only stays level if they are taken back.
        while (editor.History.CanUndo)
            game.Press(KeyCode.U);
        game.RunUntil(() => game.FindAll<Train>().Count == 0);
    }

    public override void PlayAndRestart(TestGame game)
    {
        var editor = game.Scenes.Get<EditorScene>();
        LayLoop(game, framesPerSide: 1);
        AddTrains(game);
        editor.Scenes.Restart();
        game.RunUntil(() => game.Scenes.Get<EditorScene>() != editor);
    }

    private static void LayLoop(TestGame game, int framesPerSide)
    {
        var random = game.Game.Random;
        int left = random.Between(0, 7);
        int top = random.Between(0, 7);
        int right = random.Between(12, 19);
        int bottom = random.Between(12, 19);
        Vector2[] corners = [At(left, top), At(right, top), At(right, bottom), At(left, bottom)];
        for (int i = 0; i < corners.Length; i++)
            game.Drag(corners[i], corners[(i + 1) % corners.Length], framesPerSide);
    }

    private static Vector2 At(int column, int row) => BuilderGame.CenterOf(new(column, row));

    private void AddTrains(TestGame game)
    {
        for (int i = 0; i < Trains; i++)
            game.Press(KeyCode.T);
        Expect(game.FindAll<Train>().Count == Trains);
    }
}
