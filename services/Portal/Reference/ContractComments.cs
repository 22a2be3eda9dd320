using System.Xml.Linq;
using Google.Protobuf.Reflection;
using ServiceDescriptor = Google.Protobuf.Reflection.ServiceDescriptor;

namespace Coupling.Portal.Reference;

/// <summary>
/// The comments of the .proto files. Compiled descriptors drop them; the contracts' XML documentation keeps them.
/// </summary>
internal sealed class ContractComments
{
    private readonly ILookup<string, string> comments = XDocument
        .Load(Path.Combine(AppContext.BaseDirectory, "Coupling.Contracts.xml"))
        .Descendants("member")
        .ToLookup(
            member => Key(member.Attribute("name")!.Value[2..].Split('(')[0]),
            member => Paragraphs(member.Element("summary")?.Value ?? "")
        );

    public string Of(ServiceDescriptor service) => Find(ClassOf(service));

    public string Of(MethodDescriptor method) =>
        Find($"{ClassOf(method.Service)}.{method.Service.Name}Base.{method.Name}");

    public string Of(MessageDescriptor message) => Find(message.ClrType.FullName);

    public string Of(FieldDescriptor field) => Find($"{field.ContainingType.ClrType.FullName}.{field.PropertyName}");

    public string Of(EnumDescriptor choice) => Find(choice.ClrType.FullName);

    public string Of(EnumValueDescriptor value) =>
        Find($"{value.EnumDescriptor.ClrType.FullName}.{Enum.GetName(value.EnumDescriptor.ClrType, value.Number)}");

    private static string ClassOf(ServiceDescriptor service) =>
        $"{service.File.GetOptions().CsharpNamespace}.{service.Name}";

    private static string Key(string member) => member.Replace('+', '.');

    private static string Paragraphs(string summary) =>
        string.Join('\n', summary.Trim().Split('\n', StringSplitOptions.TrimEntries));

    private string Find(string? member) => comments[Key(member ?? "")].FirstOrDefault() ?? "";
}
