namespace Coupling.Benchmarks;

/// <summary>A benchmark that takes many minutes, and so runs only when it is named.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class LengthyAttribute : Attribute;
