using System.Security.Cryptography;
using System.Text;

namespace Phasor;

/// <summary>Chooses the folder for a game's saves. The build passes it the project's settings, in Phasor.targets.</summary>
internal static class SaveFolder
{
    public static FolderStorage OfThisProgram()
    {
        // The most particular comes first. A game that gets a better name takes its saves along from the one that it had.
        string program = AppDomain.CurrentDomain.FriendlyName;
        List<string> names = [];
        if (AppContext.GetData("Phasor.GameId") is string { Length: > 0 } id)
            names.Add(id);
        if (SourceBuild.Current is { } build)
            names.Add($"{program}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(build.SourcePath)))[..8]}");
        names.Add(program);

        bool copiesOldSaves = !AppContext.TryGetSwitch("Phasor.CopyOldSaves", out bool isOn) || isOn;
        return FolderStorage.InUserData(names[0], formerNames: copiesOldSaves ? names.Skip(1) : []);
    }
}
