using Coupling.Catalogs;

return await new CatalogHost().RunAsync(args);
