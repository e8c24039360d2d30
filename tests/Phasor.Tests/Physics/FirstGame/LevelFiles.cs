namespace Phasor.Tests.FirstGame;

/// <summary>Puts the game's files where it looks for them, which is beside the program.</summary>
[SetUpFixture]
public sealed class LevelFiles
{
    private static readonly string[] Names = ["level1.tmx", "level1-tiles.png", "hero.png"];

    [OneTimeSetUp]
    public void Write()
    {
        string cells = string.Join(',', Enumerable.Range(0, 60 * 24).Select(cell => cell / 60 < 20 ? 0 : 1));
        File.WriteAllText(PathOf("level1.tmx"), $"""
            <map orientation="orthogonal" width="60" height="24" tilewidth="16" tileheight="16">
              <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16">
                <image source="level1-tiles.png"/>
                <tile id="0"><properties><property name="solid" type="bool" value="true"/></properties></tile>
              </tileset>
              <layer name="Ground" width="60" height="24"><data encoding="csv">{cells}</data></layer>
            </map>
            """);
        File.WriteAllBytes(PathOf("level1-tiles.png"), new PixelBuffer(16, 16, Color.White).EncodePng());
        File.WriteAllBytes(PathOf("hero.png"), new PixelBuffer(16, 24, Color.White).EncodePng());
    }

    [OneTimeTearDown]
    public void Delete() => Array.ForEach(Names, name => File.Delete(PathOf(name)));

    private static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, name);
}
