namespace Coupling.Engine.Methods;

/// <summary>The factor for the kind of driver and load: S, or K_B.</summary>
/// <param name="Value">
/// The duty's own service factor, or else the table's with the worst case for every unknown.
/// </param>
/// <param name="Least">With the best case for every unknown.</param>
/// <param name="Unknowns">What lies between the two.</param>
/// <param name="Overridden">The table's factor for a known load that the duty's own has replaced; else 0.</param>
/// <param name="Source">The table; empty for the duty's own factor.</param>
internal readonly record struct ApplicationFactor(
    double Value,
    double Least,
    Unknowns Unknowns,
    double Overridden,
    string Source
)
{
    public static ApplicationFactor Of(Drive drive, VariantEntry variant)
    {
        var duty = drive.Duty;
        var (loadClass, reversing) = LoadOf(drive, variant.Method);
        var row = Row(drive, variant, drive.HoursPerDay);
        var fromTable = Cell(row, loadClass, reversing);
        var loadIsKnown = drive.HasLoadClass || (reversing && row.HasReversing);
        if (duty.HasServiceFactor)
        {
            return new(duty.ServiceFactor, duty.ServiceFactor, Unknowns.None, loadIsKnown ? fromTable : 0, "");
        }

        var lightestRow = duty.HasHoursPerDay ? row : Row(drive, variant, hoursPerDay: 0);
        var least = Cell(lightestRow, loadIsKnown ? loadClass : LoadClass.Uniform, reversing);
        var unknowns =
            (loadIsKnown ? 0 : Unknowns.LoadClass) | (ReferenceEquals(lightestRow, row) ? 0 : Unknowns.Hours);
        return new(fromTable, least, unknowns, 0, variant.Method.ServiceFactorSource);
    }

    /// <summary>A machine that the maker's own table names takes its row there, where that is the heavier.</summary>
    private static (LoadClass LoadClass, bool Reversing) LoadOf(Drive drive, Method method)
    {
        var (loadClass, reversing) = (drive.LoadClass, drive.Duty.Reversing);
        for (var i = 0; i < method.MachineClasses.Count; i++)
        {
            var own = method.MachineClasses[i];
            for (var j = 0; j < drive.Machines.Count; j++)
            {
                if (drive.Machines[j].Id == own.Machine)
                {
                    loadClass = own.LoadClass > loadClass ? own.LoadClass : loadClass;
                    reversing |= own.ReversingRow;
                }
            }
        }

        return (loadClass, reversing);
    }

    private static ServiceFactorRow Row(Drive drive, VariantEntry variant, double hoursPerDay)
    {
        foreach (var row in variant.ServiceFactors)
        {
            if (hoursPerDay <= row.MaxHoursPerDay && Covers(row, drive))
            {
                return row;
            }
        }

        throw new InvalidOperationException(
            $"The service factor table of {variant.Series.Id} has no row for {drive.Driver}."
        );
    }

    private static bool Covers(ServiceFactorRow row, Drive drive)
    {
        for (var i = 0; i < row.Drivers.Count; i++)
        {
            if (row.Drivers[i] == (drive.IsServo ? Driver.ElectricMotor : drive.Driver))
            {
                return drive.Driver != Driver.PistonEngine || drive.Duty.Cylinders >= row.MinCylinders;
            }
        }

        return false;
    }

    private static double Cell(ServiceFactorRow row, LoadClass loadClass, bool reversing) =>
        reversing && row.HasReversing
            ? row.Reversing
            : loadClass switch
            {
                LoadClass.Uniform => row.Uniform,
                LoadClass.Moderate => row.Moderate,
                _ => row.Heavy,
            };
}
