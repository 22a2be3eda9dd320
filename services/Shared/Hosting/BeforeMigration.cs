namespace Coupling.Hosting;

/// <summary>Registered by a part that may have to refuse a service's migration before anything has changed.</summary>
public delegate Task BeforeMigration(IServiceProvider services, string service, CancellationToken cancellation);
