using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Coupling.Portal.Pages.Common;

/// <summary>An option of a list.</summary>
public sealed record Choice(string Value, string Label);

/// <summary>
/// A labelled control that keeps what was entered and has its error beside it. Further attributes go to the control.
/// </summary>
[HtmlTargetElement("field")]
public sealed class FieldTagHelper(Form form) : TagHelper
{
    public string Name { get; set; } = "";

    public string Label { get; set; } = "";

    /// <summary>The label is someone's text, whose underscores are no subscripts.</summary>
    public bool PlainLabel { get; set; }

    /// <summary>An input's type, or <c>textarea</c>.</summary>
    public string Type { get; set; } = "text";

    /// <summary>What it holds until something is entered.</summary>
    public string? Value { get; set; }

    public string? Unit { get; set; }

    public string? Hint { get; set; }

    /// <summary>It takes a whole row of its grid.</summary>
    public bool Wide { get; set; }

    /// <summary>Makes it a list to choose from.</summary>
    public IEnumerable<Choice>? Choices { get; set; }

    /// <summary>
    /// It edits something stored. The form then knows whether it was changed; if not, it comes back with what is
    /// stored by then, so that sending it again does not undo a colleague's change.
    /// </summary>
    public bool Stored { get; set; }

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var error = form.Show(Name);
        var isEntered = form.Has(Name) && (!Stored || (form.IsPosted && form.IsChanged(Name)));
        var control = Control(isEntered ? form.Values(Name).ToString() : Value ?? "");
        foreach (var attribute in output.Attributes)
        {
            control.MergeAttribute(attribute.Name, Markup.ValueOf(attribute));
        }

        control.MergeAttribute("id", Name);
        control.MergeAttribute("name", Name);
        control.MergeAttribute(
            "aria-describedby",
            string.IsNullOrEmpty(Hint) ? $"{Name}-error" : $"{Name}-hint {Name}-error"
        );
        if (error is not null)
        {
            control.MergeAttribute("aria-invalid", "true");
            if (form.IsPosted)
            {
                control.MergeAttribute("autofocus", "");
            }
        }

        var label = PlainLabel
            ? Markup.Element("label", Label, ("for", Name))
            : Markup.Element("label", Markup.Symbols(Label), ("for", Name));
        if (!string.IsNullOrEmpty(Unit))
        {
            label.InnerHtml.Append(" ").AppendHtml(Markup.Element("span", Unit, ("class", "unit")));
        }

        (output.TagName, output.TagMode) = ("div", TagMode.StartTagAndEndTag);
        output.Attributes.Clear();
        output.Attributes.Add(
            "class",
            Type == "checkbox" ? "field tick wide"
                : Wide ? "field wide"
                : "field"
        );
        output
            .Content.AppendHtml(Type == "checkbox" ? control : label)
            .AppendHtml(Type == "checkbox" ? label : control);
        output.Content.AppendHtml(
            Markup.Element("p", error ?? "", ("id", $"{Name}-error"), ("class", "error"), ("data-live", ""))
        );
        if (Stored)
        {
            // An input of one line drops line ends, and would then seem changed.
            var shown = Type == "textarea" ? Value : Value?.ReplaceLineEndings("");
            output.Content.AppendHtml(Markup.Hidden(Form.ShownPrefix + Name, shown ?? ""));
        }

        if (!string.IsNullOrEmpty(Hint))
        {
            output.Content.AppendHtml(Markup.Element("p", Hint, ("id", $"{Name}-hint"), ("class", "hint")));
        }
    }

    private TagBuilder Control(string text)
    {
        if (Choices is not null)
        {
            return List([.. Choices], text);
        }

        if (Type == "textarea")
        {
            return Markup.Element("textarea", text);
        }

        var input = new TagBuilder("input")
        {
            TagRenderMode = TagRenderMode.StartTag,
            Attributes = { ["type"] = Type },
        };
        if (Type != "file")
        {
            input.MergeAttribute("value", Type == "checkbox" ? "yes" : text);
        }

        if (Type == "checkbox" && text == "yes")
        {
            input.MergeAttribute("checked", "");
        }

        return input;
    }

    private static TagBuilder List(List<Choice> choices, string chosen)
    {
        // A value from the address that is none of the choices stays, beside its error.
        if (chosen.Length > 0 && choices.TrueForAll(choice => choice.Value != chosen))
        {
            choices.Add(new(chosen, chosen));
        }

        var list = new TagBuilder("select");
        foreach (var (value, label) in choices)
        {
            list.InnerHtml.AppendHtml(
                value == chosen
                    ? Markup.Element("option", label, ("value", value), ("selected", ""))
                    : Markup.Element("option", label, ("value", value))
            );
        }

        return list;
    }
}
