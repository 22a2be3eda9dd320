using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Coupling.Portal.Pages.Common;

/// <summary>
/// Gives every form that writes its antiforgery token, and the id that makes sending it twice harmless.
/// </summary>
[HtmlTargetElement("form", Attributes = "[method=post]")]
public sealed class PostFormTagHelper(Form form, IHtmlGenerator html) : TagHelper
{
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext View { get; set; } = null!;

    public override void Process(TagHelperContext context, TagHelperOutput output) =>
        output.PostContent.AppendHtml(html.GenerateAntiforgery(View)).AppendHtml(Markup.Hidden(Form.IdField, form.Id));
}
