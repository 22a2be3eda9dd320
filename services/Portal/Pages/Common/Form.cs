using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;
using Coupling.Enquiries.Values;
using Coupling.TableFiles;
using Google.Protobuf;
using Google.Type;
using Microsoft.Extensions.Primitives;

namespace Coupling.Portal.Pages.Common;

/// <summary>
/// What a person entered, in the address or a posted form, and what is wrong with it. A field has the name of the
/// contract's field that it fills, so that a service's violation finds it.
/// </summary>
public sealed class Form(IHttpContextAccessor requests, PageLocale locale)
{
    /// <summary>The hidden field that tells one filling-in of a form from the next.</summary>
    public const string IdField = "form_id";

    /// <summary>Starts the name of the hidden field that holds what another field showed at first.</summary>
    public const string ShownPrefix = "shown.";

    public const int MostOfALine = 1_000_000;

    private readonly HttpRequest request = requests.HttpContext!.Request;
    private readonly string freshId = Guid.NewGuid().ToString("N");
    private readonly Dictionary<string, string> respelt = [];
    private readonly OrderedDictionary<string, string> errors = [];
    private readonly HashSet<string> shown = [];

    public bool IsPosted => HttpMethods.IsPost(request.Method) && request.HasFormContentType;

    /// <summary>A form that comes back with an error keeps its id, so that sending it again repeats nothing.</summary>
    public string Id => IsPosted && this[IdField] is { Length: > 0 } id ? id : freshId;

    public bool IsValid => errors.Count == 0 && Problem is null;

    /// <summary>What is wrong with the form as a whole.</summary>
    public string? Problem { get; set; }

    /// <summary>The errors that no field of the page has shown.</summary>
    public IEnumerable<KeyValuePair<string, string>> Unplaced => errors.Where(error => !shown.Contains(error.Key));

    public IEnumerable<string> PostedNames => IsPosted ? request.Form.Keys : [];

    /// <summary>A browser sends every line end as CR LF, whatever the field held.</summary>
    public string this[string name] => Values(name).ToString().Replace("\r\n", "\n", StringComparison.Ordinal).Trim();

    public StringValues Values(string name) =>
        respelt.TryGetValue(name, out var text) ? text
        : IsPosted && request.Form.TryGetValue(name, out var posted) ? posted
        : request.Query[name];

    public bool Has(string name) => Values(name).Count > 0;

    /// <summary>
    /// Compared with what the form showed, and not with what is stored now, so that a double click sends the same
    /// twice.
    /// </summary>
    public bool IsChanged(params string[] names) => names.Any(name => this[name] != this[ShownPrefix + name]);

    /// <summary>Shows a field with other text of the same meaning.</summary>
    public void Respell(string name, string text) => respelt[name] = text;

    public void Reject(string name, string message) => errors.TryAdd(name, Markup.Sentence(message));

    public bool IsRejected(string name) => errors.ContainsKey(name);

    /// <summary>The field's error, which the caller now shows.</summary>
    public string? Show(string name)
    {
        shown.Add(name);
        return errors.GetValueOrDefault(name);
    }

    public string Required(string name)
    {
        if (this[name].Length == 0)
        {
            Reject(name, locale[$"Required."]);
        }

        return this[name];
    }

    /// <summary>Null if the field is empty or rejected.</summary>
    public decimal? Number(string name)
    {
        var text = this[name];
        if (text.Length == 0)
        {
            return null;
        }

        if (
            NumberText
                .Read(text, Notation.Typed(text, locale.Language).DecimalMark)
                .TryDecimal(out var number, out var problem)
            && Math.Abs(number) <= int.MaxValue
        )
        {
            return number;
        }

        Reject(name, problem is null ? locale[$"This number is too large."] : locale.Say(problem));
        return null;
    }

    public int? WholeNumber(string name)
    {
        var number = Number(name);
        if (number % 1 is null or 0)
        {
            return (int?)number;
        }

        Reject(name, locale[$"Must be a whole number."]);
        return null;
    }

    public int Quantity(string name = "quantity")
    {
        Required(name);
        var quantity = WholeNumber(name) ?? 0;
        if (quantity < 1)
        {
            Reject(name, locale[$"Must be at least 1."]);
        }
        else if (quantity > MostOfALine)
        {
            Reject(name, locale[$"Must be at most 1 000 000."]);
        }

        return quantity;
    }

    public Date? Day(string name)
    {
        if (
            DateOnly.TryParseExact(
                this[name],
                "yyyy-MM-dd",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var day
            )
        )
        {
            return day.ToDate();
        }

        if (this[name].Length > 0)
        {
            Reject(name, locale[$"Must be a day, written like 2027-03-31."]);
        }

        return null;
    }

    /// <summary>
    /// The request id of a write: the same for a double click or a retry, and another once the content is changed.
    /// </summary>
    public string IdOf(IMessage write) => IdOf(write.Descriptor.FullName, write.ToByteString().ToBase64());

    /// <summary>
    /// Gives the write its request id, and asks for no lines in reply: the page that follows reads the quote.
    /// </summary>
    internal void Identify(IQuoteRequest write) => (write.RequestId, write.View) = (IdOf(write), QuoteView.Basic);

    public string IdOf(params string[] content) =>
        $"portal-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', [Id, .. content]))))}";
}
