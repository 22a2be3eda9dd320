using Coupling.Contracts.Sizing.V1;
using Google.Protobuf.Reflection;

namespace Coupling.Enquiries.Tests;

/// <summary>
/// A duty with another value in each field, made from the contract itself, so that a new field cannot be forgotten.
/// </summary>
internal static class EveryField
{
    public static Duty Duty { get; } = Fill();

    public static string TextOf(string name) =>
        Duty.Descriptor.FindFieldByName(name) switch
        {
            { Name: "load_cases" } => "1kNm/2/3; 4/5/6000 N",
            { Name: "prefer" } => "HRC flex",
            { Name: "requires" } => "ATEX fail safe",
            { FieldType: FieldType.Bool } => "yes",
            { Name: "driver" } => "turbine",
            { Name: "load_class" } => "moderate",
            { Name: "shock_class" } => "medium",
            { Name: "excitation_side" or "brake_side" } => "load",
            var field => $"{field.FieldNumber}",
        };

    private static Duty Fill()
    {
        var duty = new Duty
        {
            Prefer = { "hrc", "flex" },
            Requires = { "atex", "fail-safe" },
            LoadCases =
            {
                new LoadCase
                {
                    TorqueNm = 1000,
                    BendingMomentNm = 2,
                    AxialForceKn = 3,
                },
                new LoadCase
                {
                    TorqueNm = 4,
                    BendingMomentNm = 5,
                    AxialForceKn = 6,
                },
            },
        };
        foreach (var field in Duty.Descriptor.Fields.InFieldNumberOrder().Where(field => !field.IsRepeated))
        {
            field.Accessor.SetValue(
                duty,
                field.FieldType switch
                {
                    FieldType.Bool => true,
                    FieldType.Enum => Enum.ToObject(field.EnumType.ClrType, 2),
                    FieldType.Int32 => field.FieldNumber,
                    FieldType.Double => (double)field.FieldNumber,
                    _ => (object)$"{field.FieldNumber}",
                }
            );
        }

        return duty;
    }
}
