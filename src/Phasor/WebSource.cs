using System.Net;

namespace Phasor;

/// <summary>
/// Loads files from a web server: <c>Load.Source = new WebSource("https://example.com/levels/")</c>. The files that one names come from
/// there too. In a browser, a server of another origin must allow it by CORS.
/// </summary>
public sealed class WebSource : AssetSource
{
    // It keeps connections for all sources. Those are renewed, so that a server which has moved is found.
    private static readonly HttpClient Client = OperatingSystem.IsBrowser()
        ? new() { Timeout = System.Threading.Timeout.InfiniteTimeSpan }
        : new(new SocketsHttpHandler
        {
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
            AutomaticDecompression = DecompressionMethods.All
        })
        {
            Timeout = System.Threading.Timeout.InfiniteTimeSpan,
        };

    /// <summary>Makes a source for a folder on a server.</summary>
    /// <param name="folder">Its address, which starts with https:// or http://, and has no query.</param>
    public WebSource(string folder) =>
        Folder = Uri.TryCreate(folder?.TrimEnd('/') + "/", UriKind.Absolute, out var address)
            && address is { Scheme: "https" or "http", Query: "", Fragment: "" }
                ? address
                : throw new ArgumentException(
                    $"\"{folder}\" is not the address of a folder, such as https://example.com/levels/.", nameof(folder));

    /// <summary>The address of the folder. No path leads out of it.</summary>
    public Uri Folder { get; }

    /// <summary>How many more times a file is asked for after a failure that may pass, from 0 to 10. Defaults to 2.</summary>
    public int MaxRetries { get; init => field = Guard.InRange(value, 0, 10); } = 2;

    /// <summary>The milliseconds before the first retry. Each later one waits twice as long. Defaults to 500.</summary>
    public double RetryDelay { get; init => field = Guard.InRange(value, 0, 60_000); } = 500;

    /// <summary>The milliseconds that the server may send nothing for, before a try has failed. Defaults to 30,000.</summary>
    public double Timeout { get; init => field = Guard.InRange(value, 1, int.MaxValue); } = 30_000;

    /// <inheritdoc/>
    public override bool IsRemote => true;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is WebSource other && other.Folder == Folder;

    /// <inheritdoc/>
    public override int GetHashCode() => Folder.GetHashCode();

    /// <summary>Downloads a file and waits for it, within the default limits. The loader calls <see cref="Download"/>.</summary>
    public override Stream? Open(string path) =>
        Download(path, new(), default).GetAwaiter().GetResult() is { } bytes ? new MemoryStream(bytes) : null;

    /// <inheritdoc/>
    public override IEnumerable<string> DescribeSearch(string path) =>
        [AddressOf(path) is { } address ? Shown(address) : $"nothing outside {Shown(Folder)}"];

    /// <inheritdoc/>
    public override async Task<byte[]?> Download(string path, AssetLimits limits, CancellationToken abort)
    {
        if (AddressOf(path) is not { } address)
            return null;

        for (int retries = 0; ; retries++)
        {
            try
            {
                return await DownloadOnce(address, limits, abort).ConfigureAwait(false);
            }
            catch (Exception e) when (e is HttpRequestException or IOException or OperationCanceledException
                && !abort.IsCancellationRequested)
            {
                if (retries == MaxRetries || !MayPass(e))
                {
                    string cause = e is OperationCanceledException ? $"Nothing came for {(int)Timeout} ms." : e.Message;
                    throw new IOException($"{Shown(address)} could not be downloaded in {retries + 1} tries. {cause}", e);
                }
            }

            await Task.Delay(TimeSpan.FromMilliseconds(RetryDelay * (1 << retries)), abort).ConfigureAwait(false);
        }
    }

    private static bool MayPass(Exception e) =>
        (e as HttpRequestException)?.StatusCode
            is null or >= HttpStatusCode.InternalServerError or HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests;

    // A message must not show a password.
    private static string Shown(Uri address) =>
        address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);

    private Uri? AddressOf(string path)
    {
        string[] parts = path.Split('/');
        return parts.Any(part => part is "" or "." or "..") ? null : new(
            Folder, "./" + string.Join('/', parts.Select(Uri.EscapeDataString)));
    }

    private async Task<byte[]?> DownloadOnce(Uri address, AssetLimits limits, CancellationToken abort)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(abort);
        patience.CancelAfter((int)Timeout);
        using var response = await Client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, patience.Token).ConfigureAwait(false);
        if (response.StatusCode is HttpStatusCode.NotFound or HttpStatusCode.Gone)
            return null;

        limits.CheckFileSize(response.EnsureSuccessStatusCode().Content.Headers.ContentLength ?? 0);
        using var body = await response.Content.ReadAsStreamAsync(patience.Token).ConfigureAwait(false);
        using var contents = new MemoryStream();
        byte[] block = new byte[65536];
        for (int count; (count = await body.ReadAsync(block, patience.Token).ConfigureAwait(false)) > 0;)
        {
            limits.CheckFileSize(contents.Length + count);
            contents.Write(block, 0, count);
            patience.CancelAfter((int)Timeout);
        }

        return contents.ToArray();
    }
}
