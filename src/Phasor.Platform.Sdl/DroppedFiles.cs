using System.Numerics;

namespace Phasor.Platform.Sdl;

/// <summary>Reads a file that was dropped on the window into its event, so that a recording has it.</summary>
internal static class DroppedFiles
{
    public static PlatformEvent Read(string path, Vector2 position, int maxBytes)
    {
        try
        {
            // A pipe or a device has no length, and opening it might never return.
            var named = new FileInfo(path);
            if ((named.ResolveLinkTarget(returnFinalTarget: true) ?? named) is FileInfo { Exists: true, Length: 0 })
                return PlatformEvent.FileDropped(path, position, []);

            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (file.Length > maxBytes)
                return PlatformEvent.FileDropped(path, position, DropFailure.TooLarge);

            byte[] contents = new byte[file.Length];
            file.ReadExactly(contents);
            return PlatformEvent.FileDropped(path, position, contents);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return PlatformEvent.FileDropped(path, position, DropFailure.Unreadable);
        }
    }
}
