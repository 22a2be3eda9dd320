using System.Security.Cryptography;
using Microsoft.Extensions.Configuration;

namespace Coupling.EventLog.Checkpoints;

/// <summary>
/// The key that signs checkpoints and exported records. It is never in the database: whoever can rewrite events must
/// not be able to sign them.
/// </summary>
public sealed class RecordKey
{
    public const string TextSetting = "Audit:SigningKey";
    public const string FileSetting = "Audit:SigningKeyFile";

    private const string FolderName = "audit";
    private const string FileName = "signing-key.pem";

    private readonly string? privatePem;

    private RecordKey(string? pem) => privatePem = pem;

    public bool Exists => privatePem is not null;

    /// <summary>Why a key that the settings name is not used.</summary>
    public string? Fault { get; private init; }

    /// <summary>
    /// For a service that must start also where it shares the settings of a key that only another can read.
    /// </summary>
    public static RecordKey IfUsable(IConfiguration settings)
    {
        try
        {
            return From(settings);
        }
        catch (SettingException unusable)
        {
            return new RecordKey(null) { Fault = unusable.Message };
        }
    }

    /// <summary>Reads the key at start, so that a wrong one is noticed then and not on the day of an audit.</summary>
    public static RecordKey From(IConfiguration settings)
    {
        var setting = new[] { TextSetting, FileSetting, SettingNames.DataFolder }.FirstOrDefault(name =>
            settings.Optional(name) is not null
        );
        if (setting is null)
        {
            return new RecordKey(null);
        }

        try
        {
            var value = settings.Required(setting);
            var key = new RecordKey(
                setting switch
                {
                    TextSetting => value,
                    FileSetting => File.ReadAllText(value),
                    _ => File.ReadAllText(CreateOnce(Path.Combine(value, FolderName))),
                }
            );
            using var opened = key.Open();
            return
                opened.ExportParameters(includePrivateParameters: true).Curve.Oid?.Value
                == ECCurve.NamedCurves.nistP256.Oid.Value
                ? key
                : throw new CryptographicException("The key is on another curve.");
        }
        catch (Exception failure) when (failure is CryptographicException or ArgumentException)
        {
            throw new SettingException(
                setting,
                "must give an unencrypted ECDSA P-256 private key in PEM, as `openssl genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256` makes"
            );
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new SettingException(setting, $"leads to no signing key: {failure.Message}");
        }
    }

    /// <summary>A new instance each time: one may not be shared between threads.</summary>
    public ECDsa Open()
    {
        Require();
        var key = ECDsa.Create();
        key.ImportFromPem(privatePem);
        return key;
    }

    public void Require()
    {
        if (!Exists)
        {
            throw Refusal.FailedPrecondition(
                "NO_SIGNING_KEY",
                $"Records cannot be signed: the Quote service needs the setting Audit__SigningKey or Audit__SigningKeyFile."
            );
        }
    }

    /// <summary>
    /// The key comes with a folder of its own, because renaming a folder onto a full one fails, while a file could
    /// replace another. So of two replicas that start together, both use the first one's key.
    /// </summary>
    private static string CreateOnce(string folder)
    {
        var path = Path.Combine(folder, FileName);
        if (File.Exists(path))
        {
            return path;
        }

        var draft = Directory.CreateDirectory($"{folder}.{Path.GetRandomFileName()}");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            Options = FileOptions.WriteThrough,
        };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using (var key = ECDsa.Create(ECCurve.NamedCurves.nistP256))
        using (var file = new StreamWriter(Path.Combine(draft.FullName, FileName), options))
        {
            file.WriteLine(key.ExportPkcs8PrivateKeyPem());
        }

        try
        {
            Directory.Move(draft.FullName, folder);
        }
        catch (IOException)
        {
            // Another replica was first. If instead the folder has lost its key, reading it fails: no new one is made
            // unnoticed.
            draft.Delete(recursive: true);
        }

        return path;
    }
}
