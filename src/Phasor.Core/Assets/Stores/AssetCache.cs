using System.ComponentModel;
using System.Reflection;
using System.Text.Json;
using Phasor.Curves;

namespace Phasor;

/// <summary>Everything the game has loaded, in one store for each kind of asset.</summary>
public sealed class AssetCache
{
    private readonly Dictionary<Type, IClearable> _stores = [];

    internal AssetCache(TextureManager textures, AnimationManager animations)
    {
        _stores[typeof(Texture)] = textures;
        _stores[typeof(Animation)] = animations;
        _stores[typeof(Font)] = new AssetStore<Font>("font");
        _stores[typeof(BitmapFont)] = new AssetStore<BitmapFont>("bitmap font");
        _stores[typeof(string)] = new AssetStore<string>("text");
        _stores[typeof(JsonElement)] = new AssetStore<JsonElement>("JSON");
        _stores[typeof(byte[])] = new AssetStore<byte[]>("bytes");
        _stores[typeof(Curve)] = new AssetStore<Curve>("curve");
        _stores[typeof(ShaderCode)] = new AssetStore<ShaderCode>("shader");
        _stores[typeof(ObjModel)] = new AssetStore<ObjModel>("model");
    }

    /// <summary>The text files that <see cref="Loader.Text"/> loaded.</summary>
    public AssetStore<string> Text => Of<string>();

    /// <summary>The JSON files that <see cref="Loader.Json(string, string)"/> loaded.</summary>
    public AssetStore<JsonElement> Json => Of<JsonElement>();

    /// <summary>The binary files that <see cref="Loader.Bytes"/> loaded.</summary>
    public AssetStore<byte[]> Bytes => Of<byte[]>();

    /// <summary>The curves and paths that <see cref="Loader.Curve"/> loaded.</summary>
    public AssetStore<Curve> Curves => Of<Curve>();

    /// <summary>The fonts that <c>Load.Font</c> loaded.</summary>
    public AssetStore<Font> Fonts => Of<Font>();

    /// <summary>The bitmap fonts that <c>Load.BitmapFont</c> loaded.</summary>
    public AssetStore<BitmapFont> BitmapFonts => Of<BitmapFont>();

    /// <summary>The shaders that <c>Load.Shader</c> loaded.</summary>
    public AssetStore<ShaderCode> Shaders => Of<ShaderCode>();

    /// <summary>The models that <c>Load.Obj</c> loaded.</summary>
    public AssetStore<ObjModel> Models => Of<ObjModel>();

    /// <summary>
    /// The store for any kind of asset, such as your own type read from JSON. Messages call it by its DisplayName, or its own.
    /// </summary>
    public AssetStore<T> Of<T>() where T : notnull
    {
        if (!_stores.TryGetValue(typeof(T), out var store))
            _stores[typeof(T)] = store = new AssetStore<T>(KindOf(typeof(T)));
        return (AssetStore<T>)store;
    }

    internal void Clear()
    {
        foreach (var store in _stores.Values)
            store.Clear();
    }

    private static string KindOf(Type type) => type.GetCustomAttribute<DisplayNameAttribute>()?.DisplayName ?? type.Name;
}
