using Coupling.Pricing;

return await new PricingHost().RunAsync(args);
