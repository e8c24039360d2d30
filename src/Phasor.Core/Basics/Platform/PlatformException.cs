namespace Phasor.Platform;

/// <summary>The machine lacks something that the game needs, such as a display or OpenGL. The message says what to install.</summary>
public sealed class PlatformException(string message, Exception? innerException = null) : PhasorException(message, innerException);
