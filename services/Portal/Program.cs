using Coupling.Portal;

return await new PortalHost().RunAsync(args);
