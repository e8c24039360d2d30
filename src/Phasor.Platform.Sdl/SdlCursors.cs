using SDL;
using static SDL.SDL_SystemCursor;
using static SDL.SDL3;

namespace Phasor.Platform.Sdl;

/// <summary>Shows the game's own cursors, and the system's, each made when it is first wanted.</summary>
internal sealed unsafe class SdlCursors : IDisposable
{
    private readonly Dictionary<Cursor, nint> _cursors = [];
    private Cursor _shown;

    public void Show(Cursor cursor)
    {
        if (cursor != _shown)
            Change(cursor);
    }

    public void SetImage(WindowCommand.SetCursorImage command)
    {
        _cursors.Remove(command.Cursor, out nint replaced);
        if (command.Image is { } image)
        {
            using var surface = new SdlSurface(image);
            _cursors[command.Cursor] = (nint)SDL_CreateColorCursor(surface.Handle, (int)command.Hotspot.X, (int)command.Hotspot.Y);
        }

        Change(_shown);
        SDL_DestroyCursor((SDL_Cursor*)replaced);
    }

    public void Dispose()
    {
        foreach (nint handle in _cursors.Values)
            SDL_DestroyCursor((SDL_Cursor*)handle);
    }

    private static SDL_SystemCursor ShapeOf(Cursor cursor) => cursor switch
    {
        Cursor.Hand => SDL_SYSTEM_CURSOR_POINTER,
        Cursor.Text => SDL_SYSTEM_CURSOR_TEXT,
        Cursor.Crosshair => SDL_SYSTEM_CURSOR_CROSSHAIR,
        Cursor.Move => SDL_SYSTEM_CURSOR_MOVE,
        Cursor.ResizeHorizontal => SDL_SYSTEM_CURSOR_EW_RESIZE,
        Cursor.ResizeVertical => SDL_SYSTEM_CURSOR_NS_RESIZE,
        Cursor.NotAllowed => SDL_SYSTEM_CURSOR_NOT_ALLOWED,
        Cursor.Wait => SDL_SYSTEM_CURSOR_WAIT,
        _ => SDL_SYSTEM_CURSOR_DEFAULT,
    };

    private void Change(Cursor cursor)
    {
        _shown = cursor;
        if (!_cursors.TryGetValue(cursor, out nint handle))
        {
            handle = (nint)SDL_CreateSystemCursor(ShapeOf(cursor));
            _cursors[cursor] = handle;
        }

        SDL_SetCursor((SDL_Cursor*)handle);
        if (cursor == Cursor.Hidden)
            SDL_HideCursor();
        else
            SDL_ShowCursor();
    }
}
