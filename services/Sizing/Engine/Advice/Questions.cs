using Coupling.Contracts;

namespace Coupling.Engine.Advice;

/// <summary>
/// Asks for each missing input that would settle an open check of the recommendation, or that is seen to change it
/// when another value is tried. An assumption that changes nothing is no question.
/// </summary>
internal sealed class Questions
{
    // Equal masses halve a shock. These are so small that their natural frequency lies beyond any running speed.
    private const double TrialInertiaKgm2 = 1e-9;

    private readonly Evaluation evaluation;
    private readonly WhatIf whatIf;
    private readonly Drive drive;
    private readonly Duty duty;
    private readonly List<Note> openReasons = [];

    private Questions(Evaluation evaluation, WhatIf whatIf)
    {
        (this.evaluation, this.whatIf, drive, duty) = (evaluation, whatIf, whatIf.Drive, whatIf.Drive.Duty);
        if (evaluation.Candidates is [{ Verdict: Verdict.NeedsReview } first, ..])
        {
            openReasons.AddRange(
                first.Checks.Where(check => check.Status == CheckStatus.Open).Select(check => check.Reason)
            );
        }
    }

    /// <summary>In the order of their weight.</summary>
    public static void Add(Evaluation evaluation, WhatIf whatIf)
    {
        var questions = new Questions(evaluation, whatIf);
        questions.AboutTheSpeed();
        questions.AboutTheMachine();
        questions.About(whatIf.Drive.DrivenShaft);
        questions.About(whatIf.Drive.DriverShaft);
        questions.AboutTheBrake();
        questions.AboutTheFrequency();
        questions.AboutTheDriversPeak();
        questions.AboutInertias();
        questions.AboutHours();
        questions.AboutWhatElseIsOpen();
    }

    private void AboutTheSpeed()
    {
        if (drive.Speeds.TopStandsIn && !duty.HasTorqueNm)
        {
            Ask("speed_rpm", Code.AskSpeed.With(drive.Speeds.TopRpm));
        }
    }

    private void AboutTheMachine()
    {
        if (drive.Machine is { IsAmbiguous: true } machine)
        {
            Answer[] kinds = [.. machine.Choices.Select(Answers.Machine)];
            var setsTheClass = duty is { LoadClass: LoadClass.Unspecified, HasServiceFactor: false };
            if ((machine.IsBareFamily && setsTheClass) || whatIf.AnyChanges(kinds))
            {
                Ask("machine", Code.AskMachineKind.With().Naming(duty.Machine), kinds);
            }
        }
        else if (!drive.HasLoadClass)
        {
            var classes = Answers.LoadClasses();
            if (IsOpenFor("load_class") || (drive.AssumesHeavyLoad && whatIf.Changes(classes[0].Change)))
            {
                Ask("machine", Code.AskMachine.With(), classes);
            }
        }
    }

    private void About(Shaft shaft)
    {
        var isFlange = !shaft.IsDrivers && whatIf.Leader is { Demand.Variant.IsFlanged: true };
        if (isFlange || (whatIf.Leader is null && !drive.NeedsRigid))
        {
            return;
        }

        if (shaft is { IsGiven: false, IsPilotBored: false })
        {
            Answer[] usual = shaft.UsualMm is { } mm ? [Answers.UsualShaft(shaft, mm)] : [];
            var canBeLeftUnbored = shaft.HubChoice.Length == 0 && !drive.NeedsRigid && !drive.NeedsTaperBushes;
            Answer[] unbored = canBeLeftUnbored ? [Answers.PilotBored(shaft)] : [];
            Ask(
                shaft.Field,
                (shaft.IsDrivers ? Code.AskDriverShaft : Code.AskDrivenShaft).With(),
                [.. usual, .. unbored]
            );
        }
        else if (shaft.RoundedFromMm is { } inchMm)
        {
            var text = Code.AskInchShaft.With(shaft.Mm!.Value).Naming(shaft.Side, Inches.Text(inchMm));
            Ask(shaft.Field, text, Answers.InchShaft(shaft, inchMm));
        }
    }

    private void AboutTheBrake()
    {
        if (duty is { HasBrakeTorqueNm: true, BrakeSide: BrakeSide.Unspecified })
        {
            AskIfItMatters("brake_side", Code.AskBrakeSide, Answers.BrakeSides());
        }
    }

    private void AboutTheFrequency()
    {
        if (drive.Speeds.AssumesFrequency)
        {
            AskIfItMatters("frequency_hz", Code.AskFrequency, Answers.Frequency(50), Answers.Frequency(60));
        }
    }

    private void AboutTheDriversPeak()
    {
        const string Field = "driver_peak_torque_nm";
        if (drive.GivesDriverPeak)
        {
            return;
        }

        var mayStartSoftly = drive is { StartsSoftly: false, Driver: Driver.ElectricMotor };
        Answer[] answers = mayStartSoftly ? [Answers.SoftStart()] : [];
        var isOpen = IsOpenFor(Field) || IsOpenFor(Code.ReversingWithoutPeak);
        if (isOpen || (drive.IsServo && IsOpenFor(Code.NoMaximumTorque)) || whatIf.AnyChanges(answers))
        {
            Ask(Field, Code.AskDriverPeak.With(drive.AssumedPeakRatio), answers);
        }
    }

    private void AboutInertias()
    {
        if (
            drive.HasInertias || !(IsOpenFor("driver_inertia_kgm2") || IsOpenFor(Code.InertiasNeeded) || MassesMatter())
        )
        {
            return;
        }

        if (!duty.HasLoadInertiaKgm2)
        {
            Ask("load_inertia_kgm2", Code.AskLoadInertia.With());
        }

        if (!duty.HasDriverInertiaKgm2)
        {
            Ask("driver_inertia_kgm2", Code.AskDriverInertia.With());
        }
    }

    private bool MassesMatter()
    {
        var takesMassFactor =
            duty.HasBrakeTorqueNm
            || duty.HasLoadPeakTorqueNm
            || drive.HasStrongShocks
            || whatIf.Leader is { Demand.DriverShock.ByFormula: true };
        var atCoupling = TrialInertiaKgm2 * drive.Speeds.GearRatio * drive.Speeds.GearRatio;
        return takesMassFactor
            && !duty.HasExcitationTorqueNm
            && whatIf.Changes(new() { DriverInertiaKgm2 = TrialInertiaKgm2, LoadInertiaKgm2 = atCoupling });
    }

    private void AboutHours()
    {
        if (whatIf.Leader?.Demand.Rated.Application.Unknowns.HasFlag(Unknowns.Hours) == true)
        {
            AskIfItMatters("hours_per_day", Code.AskHours, Answers.Hours(4), Answers.Hours(8), Answers.Hours(24));
        }
    }

    private void AboutWhatElseIsOpen()
    {
        AskWhereOpen(Code.AxialForceNotGiven, "axial_force_kn", Code.AskAxialForce);
        AskWhereOpen(Code.NoFactorForHeavyLoad, "load_peak_torque_nm", Code.AskLoadPeak);
        AskWhereOpen(Code.BorrowedMethod, "service_factor", Code.AskServiceFactor);

        // An excitation settles nothing without these figures in the catalogue, and a mere "pump" may have no pistons.
        var isSurelyReciprocating = drive.Driver == Driver.PistonEngine || drive.Machine is { IsAmbiguous: false };
        if (
            isSurelyReciprocating
            && whatIf.Leader?.Search.Best?.Size is { StiffnessNmPerRad.Count: > 0, HasVibratoryTorqueNm: true }
        )
        {
            AskWhereOpen(Code.TorsionalCalculationDue, "excitation_torque_nm", Code.AskExcitation);
        }
    }

    private void AskWhereOpen(Code reason, string field, Code question)
    {
        if (IsOpenFor(reason))
        {
            Ask(field, question.With());
        }
    }

    private void AskIfItMatters(string field, Code question, params Answer[] answers)
    {
        if (IsOpenFor(field) || whatIf.AnyChanges(answers))
        {
            Ask(field, question.With(), answers);
        }
    }

    private bool IsOpenFor(Code reason) => openReasons.Exists(open => open.Is(reason));

    /// <summary>The recommendation falls short in the worst case that was assumed for this field.</summary>
    private bool IsOpenFor(string field) =>
        openReasons.Exists(open => open.Is(Code.ShortOnlyInWorstCase) && open.Terms.Contains(field));

    private void Ask(string field, Note text, params Answer[] answers) =>
        evaluation.Questions.Add(
            new Question
            {
                Field = field,
                Text = text,
                Answers = { answers },
            }
        );
}
