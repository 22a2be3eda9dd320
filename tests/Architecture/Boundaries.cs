using System.Text.RegularExpressions;
using static Coupling.Architecture.Tests.ProjectKind;

namespace Coupling.Architecture.Tests;

/// <summary>The rules of docs/architecture.md. Each gives a sentence for every place that breaks it.</summary>
internal sealed partial class Boundaries(IReadOnlyList<Project> projects)
{
    /// <summary>The only libraries that a service lends to another: each holds what both must show alike.</summary>
    private static readonly (string Library, string Borrower)[] Lent =
    [
        ("Sizing/Enquiries", "Portal"),
        ("Sizing/ListQuoting", "Portal"),
    ];

    /// <summary>The shared libraries that may name a service's messages, since they put them into words.</summary>
    private static readonly string[] Interpreters = ["Shared/Duties", "Shared/Wording"];

    public IEnumerable<string> Crossings() => projects.SelectMany(Crossings).Distinct();

    private IEnumerable<string> Crossings(Project project)
    {
        var reached = Reached(project).ToList();
        var names = project.Uses.Select(use => use.Name).ToList();
        var insides =
            from host in projects
            where host.Kind == Host
            from use in project.Uses
            where use.Assembly == host.Assembly && !EntryPoint().IsMatch(use.Name)
            select use.Name;
        var foreign = Needed(project).Where(other => !MayUse(project, other)).Select(other => other.Folder);
        var readsFolders = project.Folder == "Catalog/Compiler";

        (bool Applies, string Rule, IEnumerable<string> Breaches)[] rules =
        [
            (true, "knows other services through the contracts only", foreign),
            (project.Kind == Command, "uses nothing of a service's host but its entry point", insides),
            (
                project.Kind != ContractPackage,
                "opens its insides to tests only",
                project.Friends.Where(name => !Tests().IsMatch(name))
            ),
            (project.Kind is Library or ContractPackage, "works with no server", reached.Where(IsServer)),
            (project.Kind == Library && !readsFolders, "has no I/O, clock or chance", Matching(names, Impure())),
            (project.Folder == "Portal", "stores nothing", Matching(reached, Stores())),
            (project.Folder == "Portal", "writes no file", Matching(names, Files())),
            (
                project.Folder != "Shared/Messaging",
                "leaves MassTransit to Shared/Messaging",
                Matching(project.Needs, Bus())
            ),
            (
                project.Kind == Host && project.Needs.Contains("Coupling.EventLog"),
                "sends messages through the relay alone",
                names.Where(name => name == "Coupling.Messaging.MessagePublisher")
            ),
            (
                project.Kind == Shared && !Interpreters.Contains(project.Folder),
                "holds no service's concepts",
                Matching(names, ServiceMessage())
            ),
            (project.Kind != ContractPackage, "names a type for what it is", Matching(project.Types, Vague())),
        ];
        return from rule in rules
            where rule.Applies
            from breach in rule.Breaches
            select $"{project.Folder} {rule.Rule}, but has {breach}";
    }

    private static bool MayUse(Project user, Project used) =>
        (user.Kind, used.Kind) switch
        {
            (ContractPackage, _) or (_, Command) => false,
            (_, ContractPackage or Shared) or (Command, _) => true,
            (_, Host) => false,
            _ => user.Service == used.Service || Lent.Contains((used.Folder, user.Service)),
        };

    private IEnumerable<Project> Needed(Project project) =>
        projects.IntersectBy(project.Needs, other => other.Assembly).Where(other => other != project);

    /// <summary>Every assembly and package that comes along with the project.</summary>
    private HashSet<string> Reached(Project project)
    {
        var reached = project.Needs.ToHashSet();
        for (var known = 0; known < reached.Count; )
        {
            known = reached.Count;
            reached.UnionWith([
                .. projects.Where(other => reached.Contains(other.Assembly)).SelectMany(other => other.Needs),
            ]);
        }

        return reached;
    }

    private static bool IsServer(string assembly) => Stores().IsMatch(assembly) || Web().IsMatch(assembly);

    private static IEnumerable<string> Matching(IEnumerable<string> names, Regex pattern) =>
        names.Where(name => pattern.IsMatch(name));

    [GeneratedRegex(@"^Coupling\.\w+\.\w+Host(::\.ctor)?$")]
    private static partial Regex EntryPoint();

    [GeneratedRegex(@"\.(Tests|Benchmarks)$")]
    private static partial Regex Tests();

    [GeneratedRegex(@"^(Npgsql|Marten|MassTransit|RabbitMQ)")]
    private static partial Regex Stores();

    [GeneratedRegex("^MassTransit")]
    private static partial Regex Bus();

    [GeneratedRegex(@"^(Microsoft\.AspNetCore|Grpc\.AspNetCore|Grpc\.Net|System\.Net\.(Http|Sockets))")]
    private static partial Regex Web();

    [GeneratedRegex(@"^System\.IO\.(File::(Write|Append|Create|OpenWrite)|FileStream::\.ctor|Directory::Create)")]
    private static partial Regex Files();

    [GeneratedRegex(
        """
            ^System\.(
                IO\.(File|FileInfo|FileStream|Directory|DirectoryInfo)$
              | (Console|TimeProvider|Random|Diagnostics\.(Stopwatch|Process))$
              | DateTime(Offset)?::get_(Now|UtcNow|Today)
              | Guid::(NewGuid|CreateVersion7)
              | Environment::(GetEnvironmentVariable|get_TickCount)
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Impure();

    [GeneratedRegex(@"^Coupling\.Contracts\.(Catalog|Sizing|Quote|Pricing)\.[\w.]+$")]
    private static partial Regex ServiceMessage();

    [GeneratedRegex(
        @"(Manager|(?<!Tag)Helpers?|Utils?|Dto|Mapper|Mediator|Repository)$|^(Reader|Cause|Place|Patience)$"
    )]
    private static partial Regex Vague();
}
