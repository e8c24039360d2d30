using Bunnymark;
using Phasor;
using Phasor.Renderer.GL;

if (Options.Parse(args) is not { } options)
{
    Console.Error.WriteLine($"usage: --sprites N --variant {string.Join('|', Workload.All.Keys)} --frames F [--mode cpu|full|gpu]");
    return 2;
}

// There, benchmarks/Browser does the timing, as it does for Phaser.
if (OperatingSystem.IsBrowser())
    return new Game(new GameConfig { Scenes = { () => Workload.Make(options, build => build()) } }).Run();

if (!OperatingSystem.IsLinux() && !options.UsesWallClock)
{
    Console.Error.WriteLine("This mode measures through Linux's CPU clocks and Mesa's no-op driver. Elsewhere, use --mode gpu.");
    return 1;
}

var meter = new Meter(options);
var game = new Game(new GameConfig { Scenes = { () => Workload.Make(options, meter.MeasureSetUp) } });
string driver = "";
game.PreUpdate += _ => meter.Begin();
game.PostRender += _ =>
{
    game.Renderer.Finish();
    meter.End();
    if (!meter.IsDone)
        return;

    driver = ((GLRenderer)game.Renderer).Driver;
    game.Quit();
};

int exitCode = game.Run(new RunOptions { Headless = true, Renderer = RendererKind.GL });
if (exitCode == 0)
    Console.WriteLine(meter.Report(game.Stats.DrawCalls, driver));
return exitCode;
