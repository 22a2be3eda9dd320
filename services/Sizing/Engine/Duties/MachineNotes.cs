using Coupling.Engine.Machines;
using Coupling.Engine.Working;

namespace Coupling.Engine.Duties;

/// <summary>
/// Says how the name of a duty's machine was read, wherever the catalogue's table does not say it itself.
/// </summary>
internal static class MachineNotes
{
    public static IEnumerable<Note> Of(string name, MachineReading? reading)
    {
        if (reading is null)
        {
            if (name.Length > 0)
            {
                yield return Code.MachineIsLabel.With().Naming(name);
            }

            yield break;
        }

        var meaning = reading.Meaning;
        if (!reading.IsWholeName)
        {
            yield return Code.MachineReadAs.With().Naming(name).Quoting(meaning.Title);
        }

        if (reading.HasRivals || meaning.Machines.Exists(machine => machine.LoadClass != meaning.Machines[0].LoadClass))
        {
            yield return Code
                .HeaviestMachine.With()
                .Naming(Word(reading.LoadClass))
                .Quoting(reading.Machines.Select(Listed));
        }
        else if (!meaning.IsListed)
        {
            var code =
                meaning.LoadClass > meaning.Machines[0].LoadClass ? Code.HeavierThanRelative : Code.MachineRelative;
            yield return code.With()
                .Naming(Word(meaning.LoadClass))
                .Quoting(meaning.Title)
                .Quoting(meaning.Machines.Select(Listed));
        }

        if (reading.IsInDoubt)
        {
            yield return Code.UnknownMachineWords.With().Naming(Word(reading.LoadClass)).Naming(reading.UnknownWords);
        }

        if (reading.Choices is [_, ..] choices)
        {
            var (names, titles) = (choices.Select(choice => choice.Name), choices.Select(choice => choice.Title));
            yield return Code.MachineChoices.With().Naming(names).Quoting(titles);
        }
    }

    private static string Word(LoadClass loadClass) => loadClass.ToString().ToLowerInvariant();

    private static LocalText Listed(Machine machine)
    {
        var letter = machine.LoadClass switch
        {
            LoadClass.Uniform => "G",
            LoadClass.Moderate => "M",
            _ => "S",
        };
        return new LocalText
        {
            En = $"{machine.Title.En} [{machine.Group.En}, {letter}]",
            De = $"{machine.Title.De} [{machine.Group.De}, {letter}]",
        };
    }
}
