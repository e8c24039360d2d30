namespace Phasor;

/// <summary>Turns a file into an asset. Derive from it, and pass it to <see cref="Loader.Add"/>, to load a format of your own.</summary>
/// <remarks>
/// It is a record so that its options take part in equality: loading a key again with an equal reader and path is free.
/// </remarks>
/// <typeparam name="T">The kind of asset, which <see cref="AssetCache.Of{T}"/> then finds.</typeparam>
public abstract record AssetReader<T> where T : notnull
{
    /// <summary>Reads the file, usually on a background thread. It must not touch the game.</summary>
    /// <remarks>
    /// In a browser, reading a file that has not arrived ends the call with an exception, and it is made again later. So it must leave
    /// nothing behind but its result.
    /// </remarks>
    /// <exception cref="InvalidDataException">The file is bad. The loader adds the key and the path to the message.</exception>
    public abstract T Read(AssetFile file);

    /// <summary>Runs on the game thread just before the asset is stored, for whatever needs the game.</summary>
    /// <exception cref="InvalidDataException">This game cannot use the asset.</exception>
    public virtual void Install(Game game, T asset)
    {
    }

    /// <summary>
    /// Runs on the game thread when a watched file has been read again, and returns what to store. Put the fresh contents into the
    /// live asset and return that, so that whatever holds it follows. By default the fresh one is stored, and the live one stays as it is.
    /// </summary>
    public virtual T Reload(Game game, T live, T fresh) => fresh;

    // Built-in readers override these two, and so need no game.
    internal virtual void Install(AssetHost host, T asset) => host.Install(this, asset);

    internal virtual T Reload(AssetHost host, T live, T fresh) => host.Reload(this, live, fresh);
}
