using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.Loader;
using Coupling.Contracts.Sizing.V1;
using Google.Protobuf;

namespace Coupling.Benchmarks.Engine;

/// <summary>Release 1.0's engine with its own contracts and catalogue, loaded beside today's.</summary>
internal sealed class ReleasedEngine : AssemblyLoadContext
{
    private readonly string folder;
    private readonly object engine;

    /// <param name="folder">Has its assemblies.</param>
    public ReleasedEngine(string folder)
    {
        this.folder = folder;
        var builtIn = TypeOf("Coupling.CatalogTables", "Coupling.CatalogTables.BuiltInCatalog");
        var catalog = builtIn.GetMethod("Load")!.Invoke(null, null)!;
        engine = Activator.CreateInstance(
            TypeOf("Coupling.Engine", typeof(Coupling.Engine.SizingEngine).FullName!),
            catalog.GetType().GetProperty("Content")!.GetValue(catalog),
            "released"
        )!;
    }

    /// <summary>
    /// A method of the engine as a compiled call on one of these duties, so that reflection costs it nothing.
    /// </summary>
    public Func<int, object> Call(string name, IEnumerable<Duty> duties)
    {
        var method = engine.GetType().GetMethod(name)!;
        var dutyType = method.GetParameters()[0].ParameterType;
        var parser = dutyType.GetProperty(nameof(Duty.Parser))!.GetValue(null)!;
        var parse = parser.GetType().BaseType!.GetMethod(nameof(Duty.Parser.ParseFrom), [typeof(byte[])])!;
        object?[] own = [.. duties.Select(duty => parse.Invoke(parser, [duty.ToByteArray()]))];

        var number = Expression.Parameter(typeof(int));
        var duty = Expression.Convert(Expression.ArrayIndex(Expression.Constant(own), number), dutyType);
        var defaults = method.GetParameters().Skip(1).Select(parameter => Expression.Default(parameter.ParameterType));
        var call = Expression.Call(Expression.Constant(engine), method, [duty, .. defaults]);
        return Expression.Lambda<Func<int, object>>(call, number).Compile();
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Path.Combine(folder, $"{assemblyName.Name}.dll") is var path && File.Exists(path)
            ? LoadFromAssemblyPath(path)
            : null;

    private Type TypeOf(string assembly, string name) =>
        LoadFromAssemblyName(new(assembly)).GetType(name, throwOnError: true)!;
}
