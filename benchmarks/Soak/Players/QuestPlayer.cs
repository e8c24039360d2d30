using Phasor;
using Phasor.Testing;
using Quest;

namespace Soak;

/// <summary>The autopilot's quest from the village to the ending, over and over.</summary>
internal sealed class QuestPlayer : Player
{
    private const double LongestQuest = 600_000;

    private static readonly (string Level, string Start)[] Entrances =
        [("Village", "home"), ("Forest", "village"), ("Dungeon", "forest"), ("Lair", "dungeon")];

    private int _restarts;

    public override string Name => "Quest";

    public override GameConfig Config => QuestGame.WithAutopilot();

    public override void PlayRound(TestGame game)
    {
        var ending = game.RunUntilScene<EndingScene>(LongestQuest);
        Expect(ending.Progress.Victories > 0);
        game.RunUntil(() => ending.IsTold);
        ending.Scenes.Start(() => new WorldScene(new()));
        game.RunUntilScene<WorldScene>();
    }

    public override void PlayAndRestart(TestGame game)
    {
        var world = game.RunUntilScene<WorldScene>();
        var start = world.Hero.Position;
        game.Step(30);
        Expect(world.Hero.Position != start);
        var (level, entrance) = Entrances[++_restarts % Entrances.Length];
        var progress = new Progress { Level = level, Start = entrance };
        progress.Add(Item.Sword);
        world.Scenes.Start(() => new WorldScene(progress));
        game.RunUntil(() => game.Scenes.Get<WorldScene>() != world);
    }
}
