using System.Globalization;
using System.Text.Json;
using Coupling.Audit;
using Coupling.Benchmarks.Load;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.Sizings;
using Grpc.Core;
using Marten;
using Npgsql;
using NpgsqlTypes;

namespace Coupling.Benchmarks.Floors;

/// <summary>
/// The least that the stack can do with the Sizing service's bytes: no engine, validation, request id, hash or
/// middleware.
/// </summary>
internal sealed class FloorService(IDocumentStore store, NpgsqlDataSource database) : SizingService.SizingServiceBase
{
    /// <summary>A call with this header inserts a row instead of appending an event.</summary>
    public const string RawHeader = "raw-insert";

    private static readonly Canned[] Answers =
    [
        .. Jobs.Duties.Select(duty => new Canned(duty, Jobs.Engine.Evaluate(duty))),
    ];

    private const string Actor = "local";

    private static readonly string Hash = new('h', 64);

    // As long as the real envelope, and of its form.
    private static readonly Dictionary<string, object> Envelope = new()
    {
        ["time"] = new string('t', 27),
        ["actor"] = Actor,
        ["requestId"] = NewId(),
        ["traceId"] = new string('t', 32),
        ["previousHash"] = "",
        ["hash"] = Hash,
        ["span"] = new { Id = new string('s', 19) },
    };

    public override Task<Evaluation> EvaluateDuty(EvaluateDutyRequest request, ServerCallContext context) =>
        Task.FromResult(
            request.View == EvaluationView.Summary ? For(request.Duty).Summary : For(request.Duty).Evaluation
        );

    public override async Task<Sizing> CreateSizing(CreateSizingRequest request, ServerCallContext context)
    {
        var (canned, name) = (For(request.Duty), EventStreams.NewName("sizings"));
        if (context.RequestHeaders.Get(RawHeader) is null)
        {
            await using var session = store.LightweightSession();
            session.Events.StartStream(name, canned.Event).Events[0].SetHeader("envelope", Envelope);
            await session.SaveChangesAsync();
        }
        else
        {
            await using var insert = database.CreateCommand("insert into floor.raw values ($1, $2)");
            insert.Parameters.AddWithValue(name);
            insert.Parameters.AddWithValue(NpgsqlDbType.Jsonb, canned.Json);
            await insert.ExecuteNonQueryAsync();
        }

        return new Sizing
        {
            Name = name,
            Duty = request.Duty,
            Evaluation = canned.Evaluation,
            Actor = Actor,
            EventHash = Hash,
        };
    }

    private static Canned For(Duty duty) => Answers[int.Parse(duty.Tag, CultureInfo.InvariantCulture)];

    private sealed record Canned(Duty Duty, Evaluation Evaluation)
    {
        public Evaluation Summary { get; } = Jobs.Engine.Summarise(Duty);

        public SizingRecorded Event { get; } = SizingRecorded.Of(Duty, Evaluation);

        public byte[] Json => field ??= JsonSerializer.SerializeToUtf8Bytes(new { Event, Envelope }, EventJson.Options);
    }
}
