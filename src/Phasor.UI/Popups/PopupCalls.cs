using System.Numerics;

namespace Phasor.UI;

/// <summary>Shows dialogs, menus and toasts.</summary>
public static class PopupCalls
{
    private const int MostToasts = 4;

    extension(UIManager ui)
    {
        /// <summary>Pauses the scene under a dialog, and gives the index of the pressed button, or null if it was cancelled.</summary>
        /// <param name="title">Its heading.</param>
        /// <param name="message">Its text, which may be empty.</param>
        /// <param name="buttons">The first has the focus. With none, it has an OK.</param>
        public Task<int?> ShowDialog(Caption title, Caption message, params ReadOnlySpan<Caption> buttons)
        {
            Caption[] texts = buttons.IsEmpty ? [ui.Word("OK")] : [.. buttons];
            return ui.Scene.Scenes.ShowModal(() => new MessageDialog(title, message, texts) { Theme = ui.Theme });
        }

        /// <summary>Opens a menu next to a widget, and gives the index of the item that was chosen, or null.</summary>
        public Task<int?> ShowMenu(Widget beside, params ReadOnlySpan<MenuItem> items) => beside?.Scene == ui.Scene
            ? new PopupMenu(beside, null, Checked(items)).Result
            : throw new ArgumentException("The widget must be one of this scene's.", nameof(beside));

        /// <summary>Opens a menu at a point of the screen, and gives the index of the item that was chosen, or null.</summary>
        public Task<int?> ShowMenu(Vector2 point, params ReadOnlySpan<MenuItem> items) =>
            new PopupMenu(ui.Scene, null, Guard.Finite(point, nameof(point)), Checked(items)).Result;

        /// <summary>Shows a toast message for a duration in milliseconds. Of more than four, the oldest goes early.</summary>
        public Toast ShowToast(Caption text, double duration = 3000)
        {
            var toast = new Toast(ui.Scene, text, Guard.NotNegative(duration, nameof(duration)));
            if (ui.Toasts is null or { IsDestroyed: true })
                ui.Toasts = ui.Scene.Add.Column().SetAnchor(Anchor.Bottom, 24).SetAlignItems(Align.Center).SetDepth(UIManager.ToastDepth);
            if (ui.Toasts.Children.Count >= MostToasts)
                ui.Toasts.Children[0].Destroy();
            return ui.Toasts.Children.Add(toast);
        }
    }

    private static MenuItem[] Checked(ReadOnlySpan<MenuItem> items) =>
        items.IsEmpty ? throw new ArgumentException("A menu needs an item.", nameof(items)) : [.. items];
}
