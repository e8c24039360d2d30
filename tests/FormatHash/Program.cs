// Prints what CI compares between the JIT and Native AOT. The browser's probe prints the same.
using var game = new Game(new GameConfig { Scenes = { () => new FormatHash.Formats() } }) { WaitForLoads = true };
game.Boot();
