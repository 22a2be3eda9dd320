using Grpc.Core;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Coupling.Portal.Pages.Common;

/// <summary>
/// A page. A refusal that its handler does not catch becomes a notice, in <see cref="PageMiddleware"/>.
/// </summary>
public abstract class PortalPage : PageModel
{
    protected PageLocale L => HttpContext.RequestServices.GetRequiredService<PageLocale>();

    protected Form Form => HttpContext.RequestServices.GetRequiredService<Form>();

    protected CancellationToken Aborted => HttpContext.RequestAborted;

    public bool Can(Role role) => HttpContext.Caller().Has(role);

    /// <summary>
    /// Makes calls with what was entered, unless that is already rejected. A refusal goes onto the form.
    /// </summary>
    /// <returns>Null if it was not done.</returns>
    protected async Task<T?> TryAsync<T>(
        Func<Task<T>> calls,
        Func<string, string>? fieldOf = null,
        bool evenIfRejected = false
    )
        where T : class
    {
        try
        {
            if (Form.IsValid || evenIfRejected)
            {
                return await calls();
            }
        }
        catch (RpcException refusal) when (!Aborted.IsCancellationRequested)
        {
            Refusals.Show(refusal, Form, L, fieldOf);
            Response.StatusCode = Refusals.HttpStatus(refusal);
            return null;
        }

        Response.StatusCode = StatusCodes.Status400BadRequest;
        return null;
    }

    /// <summary>
    /// Makes a write and goes to the page of the resource that it names, or stays on this one with the input kept.
    /// </summary>
    protected async Task<IActionResult> SubmitAsync(Func<Task<string>> write, Func<string, string>? fieldOf = null) =>
        await TryAsync(write, fieldOf) is { } name ? LocalRedirect($"/{name}") : Page();
}
