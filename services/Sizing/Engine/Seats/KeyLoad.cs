namespace Coupling.Engine.Seats;

/// <summary>
/// The pressure of a key on its hub: p = 2 T_N / (d · (h − t1) · l), against the limit of the hub's material.
/// </summary>
/// <param name="Status">How the <c>key-pressure</c> check comes out; unspecified where there is none to make.</param>
/// <param name="Reason">Why it does not pass. Without a status, what is said in place of the check.</param>
/// <param name="LineLoadNPerMm">p · l, which does not depend on the length; none without a standard key.</param>
/// <param name="LengthMm">l.</param>
internal readonly record struct KeyLoad(
    CheckStatus Status,
    Code Reason,
    MaybeFigure LineLoadNPerMm = default,
    MaybeFigure LengthMm = default
)
{
    public double? PressureMpa => LineLoadNPerMm.Value / LengthMm.Value;

    public static KeyLoad Of(in Trial trial, HubEntry hub, Shaft shaft)
    {
        var duty = trial.Duty;
        if (hub.Kind == HubKind.Friction || shaft is not { Mm: { } mm, End: ShaftEnd.Unspecified })
        {
            return default;
        }

        if (hub.KeyPressureLimitWhen(trial.RulesOutGreyIron) is not { PressureMpa: var limitMpa })
        {
            return duty.HasKeyLengthMm
                ? new(CheckStatus.Open, Code.NoKeyPressureLimit)
                : new(CheckStatus.Unspecified, Code.KeyPressureNotChecked);
        }

        // A flat key bears on less than h − t1, so the formula would flatter it.
        if (shaft.Key is not { } key || hub.FlatKeywayBoresMm.Contains(mm))
        {
            return new(CheckStatus.Open, shaft.Key is null ? Code.NoStandardKey : Code.FlatKeyway);
        }

        var lineLoad = 2000 * trial.Drive.TorqueNm / (mm * (key.HeightMm - key.ShaftDepthMm));
        if (!duty.HasKeyLengthMm && hub.LengthMm is null)
        {
            return new(CheckStatus.Unspecified, Code.KeyLengthNeeded, lineLoad);
        }

        // A key bears on the hub's length at most. One that is not given may be doubled, so its excess is only open.
        var bearsOnHub = !duty.HasKeyLengthMm || hub.LengthMm < duty.KeyLengthMm;
        var lengthMm = bearsOnHub ? hub.LengthMm!.Value : duty.KeyLengthMm;
        var ifAbove = duty.HasKeyLengthMm ? CheckStatus.Fail : CheckStatus.Open;
        var status = Outcome.Holds(lineLoad / lengthMm, limitMpa) ? CheckStatus.Pass : ifAbove;
        return new(status, bearsOnHub ? Code.KeyPressureAtHubLength : Code.None, lineLoad, lengthMm);
    }
}
