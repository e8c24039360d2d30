using Phasor;
using Platformer;

var options = RunOptions.Parse(args, new GameFlag("--autopilot", "let the fox play by itself"));
Journey? NewJourney() => options.Has("--autopilot") ? new() { IsAutopilot = true, QuitsAtEnd = options.Headless } : null;
return Game.Run(() => new Game(PlatformerGame.Config(NewJourney())), options);
