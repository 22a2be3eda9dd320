using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Coupling.Portal.Pages.Drawings;

/// <summary>
/// A series' picture, to stand beside its name: <c>&lt;series-picture series="habix" version="…" /&gt;</c>.
/// </summary>
[HtmlTargetElement("series-picture", TagStructure = TagStructure.WithoutEndTag)]
public sealed class SeriesPictureTagHelper : TagHelper
{
    /// <summary>A series' id, or a coupling's.</summary>
    public string Series { get; set; } = "";

    /// <summary>The id of the catalogue version that the page shows; empty for the current one.</summary>
    public string Version { get; set; } = "";

    /// <summary>In pixels.</summary>
    public int Width { get; set; } = 64;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = "img";
        output.Attributes.Add("class", "picture");
        output.Attributes.Add("src", SeriesPictureEndpoint.AddressOf(Series.Split('/')[0], Version));
        output.Attributes.Add("width", Width);
        output.Attributes.Add("height", Width * 3 / 4);
        output.Attributes.Add("alt", "");
    }
}
