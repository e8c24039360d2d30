namespace Phasor;

/// <summary>
/// A failure whose message says all that is needed to mend it, such as a missing file or driver. Under <c>Game.Run</c> it
/// becomes that message on standard error and exit code 1, with a stack trace only if it came out of the game's own code.
/// </summary>
public class PhasorException(string message, Exception? innerException = null) : Exception(message, innerException);
