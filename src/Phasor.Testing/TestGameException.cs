namespace Phasor.Testing;

/// <summary>A game did not do what its test expected. Every test framework reports it as a failure, with its message.</summary>
public sealed class TestGameException(string message, Exception? innerException = null) : Exception(message, innerException);
