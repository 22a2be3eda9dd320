using System.CommandLine;
using System.Globalization;
using Coupling.Contracts.Quote.V1;
using Google.Protobuf.WellKnownTypes;

namespace Coupling.Cli.Quotes;

/// <summary>The flags of <c>coupling quote list</c> that go by the time of a quote's last change.</summary>
internal sealed class ChangeFlags
{
    public const string OldestChangeFirst = "update_time";

    private static readonly string[] Forms = ["yyyy-MM-dd", "yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"];

    private static readonly Dictionary<string, string> Orders = new()
    {
        ["newest"] = "",
        ["latest-change"] = "update_time desc",
        ["oldest-change"] = OldestChangeFirst,
    };

    public Option<string> Since { get; } =
        Flag.Taking<string>("--updated-since", "TIME", $"Last changed on or after this day or time.");

    public Option<string> Before { get; } =
        Flag.Taking<string>("--updated-before", "TIME", $"Last changed before this day or time.");

    public Option<string> Order { get; } =
        new Option<string>("--sort") { Description = Say($"Which come first. Default: newest.") }.AcceptOnlyFromAmong([
            .. Orders.Keys,
        ]);

    public static bool AreIn(ListQuotesRequest request) =>
        request is not { UpdatedSince: null, UpdatedBefore: null, OrderBy: "" };

    /// <param name="zone">For a time that names none.</param>
    public void Fill(ListQuotesRequest request, ParseResult parse, TimeZoneInfo zone)
    {
        request.UpdatedSince = Moment(Since, parse, zone);
        request.UpdatedBefore = Moment(Before, parse, zone);
        request.OrderBy = Orders[parse.GetValue(Order) ?? "newest"];
    }

    private static Timestamp? Moment(Option<string> flag, ParseResult parse, TimeZoneInfo zone)
    {
        if (parse.GetValue(flag) is not { } text)
        {
            return null;
        }

        if (
            !DateTime.TryParseExact(
                text,
                Forms,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AdjustToUniversal,
                out var time
            ) || time.Year is < 1900 or > 2999
        )
        {
            throw new CommandException(
                $"{flag.Name} must be a day or a time, such as 2030-01-31, 2030-01-31T12:00 or 2030-01-31T12:00:00Z."
            );
        }

        var offset = time.Kind == DateTimeKind.Utc ? TimeSpan.Zero : zone.GetUtcOffset(time);
        return new DateTimeOffset(time, offset).ToTimestamp();
    }
}
