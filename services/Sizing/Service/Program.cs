using Coupling.Sizings;

return await new SizingHost().RunAsync(args);
