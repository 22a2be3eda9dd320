using Coupling.TableFiles;

namespace Coupling.Enquiries.Columns;

/// <summary>What headers call the fields, in English and German, without their units.</summary>
internal static class Synonyms
{
    private static readonly string[] Fillers =
    [
        "rated",
        "nominal",
        "nameplate",
        "typenschild",
        "nenn",
        "bemessungs",
        "optional",
        "required",
    ];
    private static readonly string[] ShaftWords = Words("bohrung wellenende wellen welle shaftend shaft bore");
    private static readonly string[] DiameterWords = Words("durchmesser diameter diam dia ø");
    private static readonly string[] SideWords = Words("seite side size");
    private static readonly string[] SpeedWords = Words("drehzahl speed");
    private static readonly string[] DriverSide = Words(
        "motor driver drive driving engine input antrieb antriebs 1 d1 motord1"
    );
    private static readonly string[] DrivenSide = Words("driven output abtrieb abtriebs 2 d2");

    // The diameter of a pump or a fan is that of its nozzle or its impeller, unless the header names the shaft.
    private static readonly string[] Machines = Words(
        "machine drivenmachine drivenequipment load pump fan blower mixer agitator compressor conveyor drum mill screw roll roller rotor kiln schnecke walze maschine maschinen arbeitsmaschine arbeitsmaschinen last pumpe pumpen lüfter ventilator mischer rührwerk rührwerks rührer verdichter trommel"
    );
    private static readonly string[] Descriptions = Words(
        "name bezeichnung benennung equipment description beschreibung designation equipmentname equipmentdescription itemdescription service servicedescription aggregat verwendung einsatz funktion function"
    );

    private static readonly Dictionary<string, HeaderMeaning> ByKey = Build();

    /// <summary>The field that a header without a unit names; null if none.</summary>
    public static HeaderMeaning? Find(string name) =>
        InThisOrder(name)
        ?? (
            name.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) is [var first, var second]
                ? InThisOrder($"{second} {first}")
                : null
        );

    /// <summary>Whether a column that may be the tag may also name the machine.</summary>
    public static bool Describes(string header) => Descriptions.Contains(ColumnName.Key(header));

    private static HeaderMeaning? InThisOrder(string name)
    {
        // A capital I is a current.
        if (name.Trim() == "i")
        {
            return ByKey["ratio"];
        }

        var key = ColumnName.Key(name.Replace('⌀', 'ø').Replace('∅', 'ø'));
        if (ByKey.TryGetValue(key, out var meaning))
        {
            return meaning;
        }

        // Shafts and output speeds are named in too many ways to list: any of their words, and a side.
        var withoutSide = Without(key, SideWords);
        var withoutShaft = Without(withoutSide, ShaftWords);
        var side = Without(withoutShaft, DiameterWords);
        if (
            side != withoutSide
            && (
                DriverSide.Contains(side)
                || DrivenSide.Contains(side)
                || (Machines.Contains(side) && withoutShaft != withoutSide)
            )
        )
        {
            return ByKey[DriverSide.Contains(side) ? "d1" : "d2"];
        }

        var whose = Without(Without(key, Fillers), SpeedWords);
        return whose != Without(key, Fillers) && (Machines.Contains(whose) || DrivenSide.Contains(whose))
            ? ByKey["n2"]
            : ByKey.GetValueOrDefault(Without(key, Fillers));
    }

    private static string[] Words(string words) => [.. words.Split(' ').Select(word => ColumnName.Key(word))];

    private static string Without(string key, string[] words)
    {
        foreach (var word in words)
        {
            key = key.Replace(word, "", StringComparison.Ordinal);
        }

        return key;
    }

    private static Dictionary<string, HeaderMeaning> Build()
    {
        var byKey = new Dictionary<string, HeaderMeaning>(StringComparer.Ordinal);
        foreach (var field in DutyFields.All.Concat(ListFields.All))
        {
            byKey[ColumnName.Key(field.ShortName)] = new HeaderMeaning(field);
            byKey[ColumnName.Key(field.Name)] = new HeaderMeaning(field, field.Dimension?.Standard);
            var headers = field
                .Headers.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Index();
            foreach (var (i, name) in headers)
            {
                var doubt = name[0] switch
                {
                    '?' => i + 1,
                    '~' => HeaderMeaning.Weak + i,
                    _ => 0,
                };
                byKey[ColumnName.Key(name)] = new HeaderMeaning(field, Doubt: doubt);
            }
        }

        return byKey;
    }
}
