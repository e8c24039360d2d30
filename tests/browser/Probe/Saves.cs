namespace Probe;

/// <summary>Counts its visits, saves as it shuts down, and at a key press saves more than a browser has room for.</summary>
internal sealed class Saves : Scene
{
    protected override void Create()
    {
        int visits = Storage.GetNumber("visits", 0) + 1;
        Storage.SetNumber("visits", visits);
        Console.WriteLine($"visit {visits}, left {Storage.GetNumber("left", 0)}, keys {string.Join('+', Storage.Keys)}");
        Input.Keyboard.KeyDown += _ => Overfill();
    }

    protected override void Shutdown() => Storage.SetNumber("left", Storage.GetNumber("visits", 0));

    private void Overfill()
    {
        Storage.SetText("large", "kept");
        try
        {
            Storage.SetBytes("large", new byte[5 << 20]);
        }
        catch (StorageException e)
        {
            Console.WriteLine($"refused, {Storage.GetText("large")}: {e.Message}");
        }
    }
}
