using System.Runtime.CompilerServices;

namespace Phasor.Testing;

/// <summary>
/// Checks pictures against stored PNG files. A failure writes <c>NAME.actual.png</c> and <c>NAME.diff.png</c> beside the stored file,
/// which changes only when <see cref="PictureOptions.Accept"/> or <see cref="PictureOptions.AcceptVariable"/> says so.
/// </summary>
public static class TestPictures
{
    extension(TestGame game)
    {
        /// <summary>Checks the picture that the game shows now against a stored one.</summary>
        /// <param name="path">The PNG file. A relative path starts at the folder of the test's source file.</param>
        /// <param name="options">How strict to be.</param>
        /// <param name="sourceFile">The compiler fills this in.</param>
        /// <exception cref="TestGameException">The stored picture is missing, damaged or different.</exception>
        public void CheckPicture(string path, PictureOptions? options = null, [CallerFilePath] string sourceFile = "") =>
            game.Snapshot().CheckAgainst(path, options, sourceFile);
    }

    extension(PixelBuffer actual)
    {
        /// <summary>Checks this picture against a stored one.</summary>
        /// <param name="path">The PNG file. A relative path starts at the folder of the test's source file.</param>
        /// <param name="options">How strict to be.</param>
        /// <param name="sourceFile">The compiler fills this in.</param>
        /// <exception cref="TestGameException">The stored picture is missing, damaged or different.</exception>
        public void CheckAgainst(string path, PictureOptions? options = null, [CallerFilePath] string sourceFile = "")
        {
            ArgumentNullException.ThrowIfNull(actual);
            ArgumentNullException.ThrowIfNull(path);
            if (!path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
                throw new ArgumentException($"Pictures are stored as PNG, so \"{path}\" must end in .png.", nameof(path));

            // A build that maps its source paths, or tests that run on another machine, have only what was copied to the output.
            string? sources = Path.GetDirectoryName(sourceFile);
            string folder = Directory.Exists(sources) ? Path.GetFullPath(sources) : AppContext.BaseDirectory;
            Check(actual, Path.GetFullPath(path, folder), options ?? new());
        }
    }

    private static void Check(PixelBuffer actual, string path, PictureOptions options)
    {
        string actualPath = Path.ChangeExtension(path, "actual.png");
        string diffPath = Path.ChangeExtension(path, "diff.png");
        var (fault, difference) = Compare(actual, path, options);
        try
        {
            foreach (string stale in new[] { actualPath, diffPath }.Where(File.Exists))
                File.Delete(stale);
            if (fault is null)
                return;

            actual.SavePng(options.Accepts ? path : actualPath);
            if (options.Accepts)
                return;
            difference?.Draw().SavePng(diffPath);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new TestGameException($"{fault}\nCannot write beside \"{path}\". {e.Message}".TrimStart(), e);
        }

        throw new TestGameException(
            $"{fault}\n  stored:     {path}\n  actual:     {actualPath}\n{(difference is null ? "" : $"  difference: {diffPath}\n")}"
            + $"If the actual picture is right, run the test once with {PictureOptions.AcceptVariable}=1 to store it.");
    }

    private static (string? Fault, PictureDifference? Difference) Compare(PixelBuffer actual, string path, PictureOptions options)
    {
        if (!File.Exists(path))
            return ("There is no stored picture yet.", null);

        PixelBuffer stored;
        try
        {
            stored = PixelBuffer.Decode(File.ReadAllBytes(path));
        }
        catch (Exception e) when (e is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return ($"The stored picture cannot be read. {e.Message}", null);
        }

        if ((stored.Width, stored.Height) != (actual.Width, actual.Height))
            return ($"The picture is {actual.Width}x{actual.Height}, and the stored one is {stored.Width}x{stored.Height}.", null);

        var difference = new PictureDifference(stored, actual, options.Tolerance);
        return difference.Count <= options.AllowedPixels ? default : (
            $"{difference.Count} of {actual.Pixels.Length} pixels differ by more than {options.Tolerance}, "
            + $"and {options.AllowedPixels} may. They lie within {difference.Area}, and the worst is off by {difference.Worst}.",
            difference);
    }
}
