using System.Text.Json;

namespace Coupling.CatalogCompiler;

/// <summary>
/// How catalogue files and commands spell the contracts' enums: <c>Material.GreyIron</c> is <c>grey-iron</c>.
/// </summary>
public static class Words
{
    public static string Of<T>(T value)
        where T : struct, Enum =>
        value is TorqueMethod.Din740 ? "din-740" : JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>Every word of an enum but that of its unspecified value.</summary>
    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Skip(1).Select(Of);

    public static T? Parse<T>(string word)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Skip(1)
            .Cast<T?>()
            .FirstOrDefault(value => Of(value!.Value).Equals(word, StringComparison.OrdinalIgnoreCase));
}
