namespace Phasor.Tests;

[Category("Quick")]
public sealed class StorageErrorTests
{
    [Test]
    public void ErrorGivesTheKeyAndNotTheNameOfItsFile()
    {
        using var game = Games.With();
        game.Scene.Storage.SetText("Slot 1/Score", "none");

        var error = Assert.Throws<StorageException>(() => game.Scene.Storage.GetNumber("Slot 1/Score", 0));

        Assert.That(error.Key, Is.EqualTo("Slot 1/Score"));
    }
}
