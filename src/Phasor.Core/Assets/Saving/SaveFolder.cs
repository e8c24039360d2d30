using System.Text;

namespace Phasor;

/// <summary>Chooses the folder for a game's saves. The build passes it the project's settings, in Phasor.targets.</summary>
internal static class SaveFolder
{
    public static string? GameId => AppContext.GetData("Phasor.GameId") is string { Length: > 0 } id ? id : null;

    public static bool CopiesOldSaves => !AppContext.TryGetSwitch("Phasor.CopyOldSaves", out bool isOn) || isOn;

    public static StorageBackend OfThisProgram()
    {
        if (OperatingSystem.IsBrowser())
            return new BrowserStorage(folder: "");

        // The most particular comes first. A game that gets a better name takes its saves along from the one that it had.
        string program = AppDomain.CurrentDomain.FriendlyName;
        List<string> names = [];
        if (GameId is { } id)
            names.Add(id);
        if (SourceBuild.Current is { } build)
            names.Add($"{program}-{Sha256.Of(Encoding.UTF8.GetBytes(build.SourcePath))[..8]}");
        names.Add(program);

        return FolderStorage.InUserData(names[0], formerNames: CopiesOldSaves ? names.Skip(1) : []);
    }
}
