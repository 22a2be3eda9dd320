using Coupling.Quotes;

return await new QuoteHost().RunAsync(args);
