using Coupling.Contracts.Sizing.V1;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Documents;

internal static class Examples
{
    /// <summary>A line of each kind: 800.00 + 200.00 + 296.25 + 45.00, and 8.1 % of tax.</summary>
    public static CreateQuoteRequest Order(Platform platform) =>
        new(
            Request(
                new(Line(platform.Mixer, 4))
                {
                    Reference = "10",
                    Discount = new() { Percent = 20, Reason = "Frame contract" },
                },
                Line(platform.Unchecked),
                new(Line(platform.Mixer, 30))
                {
                    SpareElement = true,
                    Discount = new() { Percent = 50, Reason = "Old stock" },
                },
                new(Freight(45)) { Text = "Freight & packing <DAP>" }
            )
        )
        {
            Customer = new()
            {
                Name = "Example Pumps AG",
                Number = "K-17",
                Address = new()
                {
                    Lines = { "Musterweg 2" },
                    PostalCode = "8000",
                    City = "Musterhausen",
                    CountryCode = "CH",
                },
            },
            Reference = "E-4711",
            Note = "Thank you for your enquiry. We are pleased to offer:",
            TaxPercent = 8.1,
        };

    /// <summary>
    /// 500.00 + 45.00 in the total; an alternative of 400.00 to the first line, and an option of 19.75.
    /// </summary>
    public static CreateQuoteRequest WithChoices(Platform platform) =>
        Request(
            Line(platform.Mixer, 2),
            new(Line(platform.Unchecked, 2)) { AlternativeTo = 1 },
            new(Line(platform.Mixer)) { SpareElement = true, Optional = true },
            Freight(45)
        );

    /// <summary>
    /// A plant's 22 drives, no two alike, with couplings of several series and a shaft missing here and there.
    /// </summary>
    public static async Task<CreateQuoteRequest> PlantAsync(Platform platform)
    {
        (double PowerKw, double ShaftMm)[] motors = [(3, 28), (7.5, 38), (15, 42), (30, 55), (55, 65), (110, 80)];
        string[] machines = ["centrifugal pump", "fan", "belt conveyor", "mixer", "crusher"];
        string[] series = ["habix", "rotex", "hrc", "flex", "orpex-wn", "din116-a", "hadeflex-xw", "gc"];
        var sizings = new SizingService.SizingServiceClient(platform.Group[ServiceNames.Sizing].Channel);
        var request = new CreateQuoteRequest(Order(platform)) { CurrencyCode = "EUR", Note = "" };
        request.Lines.Clear();
        for (var index = 0; index < 22; index++)
        {
            var (powerKw, shaftMm) = motors[index % motors.Length];
            var duty = new Duty
            {
                Tag = $"D-{101 + index}",
                PowerKw = powerKw,
                SpeedRpm = 1475,
                Machine = machines[index % machines.Length],
                DriverShaftMm = shaftMm,
                DrivenShaftMm = motors[Math.Max(0, (index % motors.Length) - (index % 2))].ShaftMm,
            };
            if (index % 7 == 3)
            {
                duty.ClearDrivenShaftMm();
            }

            var candidates = (await sizings.EvaluateDutyAsync(new() { Duty = duty }, Options)).Candidates;
            var chosen = candidates.FirstOrDefault(found => found.Series == series[index % series.Length])
                ?? candidates[0];
            var selection = await platform.SelectAsync(duty, chosen.Coupling);
            var discount = index % 5 == 0 ? new Discount { Percent = 7.5, Reason = "Frame contract" } : null;
            request.Lines.Add(
                new NewLine(Line(selection, 1 + (index % 4))) { Reference = duty.Tag, Discount = discount }
            );
        }

        return request;
    }
}
