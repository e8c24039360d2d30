using Phasor.Platform;

namespace Phasor.Testing;

/// <summary>Plays the desktop around a game's window: dropped files, message boxes and links. Nothing reaches the real one.</summary>
public static class TestDesktop
{
    extension(TestGame game)
    {
        /// <summary>Every address that the game has asked to open.</summary>
        public IReadOnlyList<string> OpenedUrls => game.Window.OpenedUrls;

        /// <summary>The oldest message box that is open, or null.</summary>
        public WindowCommand.ShowMessage? OpenMessage => game.Window.Messages.FirstOrDefault();

        /// <summary>Presses a button of the open message box, or closes it with none. It takes a frame.</summary>
        /// <exception cref="TestGameException">None is open, or it has no such button.</exception>
        public void AnswerMessage(string? button)
        {
            var buttons = game.OpenMessage?.Buttons ?? throw new TestGameException("No message box is open.");
            if (button is not null && !buttons.Contains(button))
                throw new TestGameException($"The message box has no button \"{button}\". It has: {string.Join(", ", buttons)}.");

            game.Window.Messages.Dequeue();
            TestInput.StepWith(game, PlatformEvent.MessageAnswered(button is null ? -1 : buttons.ToList().IndexOf(button)));
        }

        /// <summary>Drops a file at a point of the screen. It takes a frame.</summary>
        public void DropFile(string path, byte[] contents, float x = 0, float y = 0)
        {
            ArgumentNullException.ThrowIfNull(path);
            ArgumentNullException.ThrowIfNull(contents);
            var point = game.Game.Scale.ToWindow(new(x, y));
            TestInput.StepWith(game, contents.Length > game.Game.Config.Limits.MaxDroppedBytes
                ? PlatformEvent.FileDropped(path, point, DropFailure.TooLarge)
                : PlatformEvent.FileDropped(path, point, contents));
        }
    }
}
