using Phasor;
using Quest;

var options = RunOptions.Parse(args, new GameFlag("--autopilot", "let the hero play to the end"));
return Game.Run(() => new Game(MakeConfig()), options);

GameConfig MakeConfig()
{
    var config = options.Has("--autopilot") ? QuestGame.WithAutopilot(SayGoodbye) : QuestGame.Config;
    return options.Headless ? config : config with { Scale = new() { Zoom = 2 } };
}

static void SayGoodbye(Game game)
{
    Console.WriteLine("The end");
    game.Quit();
}
