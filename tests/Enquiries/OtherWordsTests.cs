namespace Coupling.Enquiries.Tests;

/// <summary>
/// The same kinds of list in other words, languages and layouts. The right readings are model-labelled.
/// </summary>
public class OtherWordsTests
{
    [Theory]
    [InlineData(
        "Equip. No.,Motor Rating (kW),Motor Speed (r/min),G/Box Ratio\n210-CV-01,45,1480,22.4",
        "asks:position"
    )]
    [InlineData("Pos;P [kW];n [1/min];i\n1;5,5;1450;38,2", "asks:position")]
    [InlineData("Repère;Puissance (kW);Vitesse (tr/min);Rapport de réduction\nA;5,5;1450;38,2", "asks:position")]
    [InlineData("Tag,kW,Input RPM,Final RPM\nA,7.5,1450,29", "asks:position")]
    [InlineData("Pos;kW;Drehzahl;Rührerdrehzahl\nA;7,5;1450;85", "asks:position")]
    [InlineData("Tag,kW,RPM,Screw speed (rpm)\nA,7.5,1450,45", "asks:position")]
    [InlineData("Tag,kW,RPM,Drive arrangement\nA,7.5,1450,V-belt\nB,7.5,1450,direct coupled", "asks:position | clean")]
    [InlineData("Tag,kW,RPM,Description\nA,7.5,1450,Agitator with helical geared motor", "asks:position")]
    [InlineData("Pos;kW;Drehzahl;Bemerkungen\nA;7,5;1450;Kupplung hinter dem Getriebe", "asks:position")]
    [InlineData("Tag,kW,RPM,Remarks\nA,7.5,1450,coupling on low speed shaft", "asks:position")]
    [InlineData("Tag,kW,Speed\nA,7.5,1450/48", "asks:speed_rpm")]
    [InlineData("Tag,HP,RPM,BDT (% FLT)\nA,100,1185,240", "driver_peak_factor=2.4 clean")]
    [InlineData("Tag,kW,RPM,Locked rotor torque (p.u.)\nA,55,1480,2.7", "driver_peak_factor=2.7 clean")]
    [InlineData("Tag,kW,RPM,Tmax/Tn\nA,55,1480,3.2", "driver_peak_factor=3.2 clean")]
    [InlineData("Pos;kW;Drehzahl;Max. Moment [Nm]\nA;55;1480;1500", "driver_peak_torque_nm=1500 clean")]
    [InlineData("Tag,kW,RPM,Short circuit torque\nA,55,1480,6", "asks:load_peak_torque_nm")]
    [InlineData("Tag,Duty power kW,Installed power kW,Speed rpm\nA,41,55,1480", "power_kw=55 clean")]
    [InlineData("Tag,BHP,Motor HP,RPM\nA,41,50,1780", "power_kw=37.285 clean")]
    [InlineData(
        "Pos;Aufgenommene Leistung [kW];Motornennleistung [kW];Nenndrehzahl\nA;41;55;1480",
        "power_kw=55 clean"
    )]
    [InlineData("Tag,Consumed kW,Connected kW,RPM\nA,41,55,1480", "power_kw=55 clean")]
    [InlineData("Tag,Power,RPM,Power unit\nA,1.5,990,MW", "asks:power_kw")]
    [InlineData("Tag,Power,Unit,RPM\nA,1.5,MW,990", "asks:power_kw")]
    [InlineData("Tag,P,Motor kW,RPM\nA,16,11,2930", "power_kw=11 held")]
    [InlineData("Tag,kW,RPM,Haz. Area\nA,11,970,Z2 IIA T3\nB,11,970,Safe", "requires=atex clean | requires= clean")]
    [InlineData("Tag,HP,RPM,Enclosure\nA,10,1760,XP\nB,10,1760,TEFC", "requires=atex | requires= clean")]
    [InlineData("Pos;kW;Drehzahl;Ex-Zone\nA;11;970;21\nB;11;970;keine", "requires=atex clean | requires= clean")]
    [InlineData("Tag,kW,RPM,Location\nA,11,970,Tank farm (Zone 1)", "requires=atex")]
    [InlineData("Tag,kW,RPM,Motor type\nA,11,970,Ex eb motor", "requires=atex")]
    [InlineData("Tag,kW,RPM,Remarks\nA,11,970,combustible dust atmosphere", "requires=atex held")]
    [InlineData("Tag,kW,RPM,Drive\nA,150,2100,Cummins 6BT diesel", "asks:driver")]
    [InlineData("Pos;kW;Drehzahl;Antrieb\nA;150;1500;Gasmotor 12 Zyl.", "driver=PistonEngine cylinders=12")]
    [InlineData("Tag,kW,RPM,Power source\nA,150,1500,Diesel\nB,150,1500,Electric", "asks:driver | clean")]
    [InlineData("Tag,Engine kW,Engine rpm\nA,150,1500", "asks:driver")]
    [InlineData("Tag,kW,RPM,Brake fitted\nA,4,1450,Y\nB,4,1450,N", "asks:brake_torque_nm | clean")]
    [InlineData("Tag,kW,RPM,Options\nA,4,1450,PTC + holding brake", "asks:brake_torque_nm")]
    [InlineData("Pos;kW;Drehzahl;Bremse [Nm]\nA;4;1450;60", "brake_torque_nm=60 clean")]
    [InlineData("Tag,kW,RPM,Coupling type\nA,22,2940,spacer 180", "asks:shaft_gap_mm")]
    [InlineData("Tag,kW,RPM,DBSE (in)\nA,22,2940,5", "shaft_gap_mm=127 clean")]
    [InlineData("Project: Smelter,,\nMax. ambient temp.:,50,°C\nTag,kW,RPM\nA,22,1470", "ambient_c=50 clean")]
    [InlineData("Site conditions: 45 deg C; 1200 m altitude\nTag,kW,RPM\nA,22,1470", "asks:ambient_c")]
    [InlineData(
        "Tag,kW,RPM\nA,22,1470\n\nAlle Antriebe für Umgebungstemperatur -20 bis +60 °C",
        "ambient_c=60 coldest=-20"
    )]
    [InlineData("Tag,kW,RPM,Env. temp (°C)\nA,22,1470,65", "ambient_c=65 clean")]
    [InlineData("Tag,kW,RPM,Pumping temp °C,Flow m3/h,Head m\nA,22,2940,20,120,45", "ambient_c= clean")]
    [InlineData("Pos;kW;Drehzahl;Fördermedium;Temperatur [°C]\nA;22;2940;Sole;-8", "ambient_c= held")]
    [InlineData("Pos;kW;Drehzahl;Ø Pumpe\nA;22;2940;200", "driven_shaft_mm= held")]
    [InlineData("Tag,kW,RPM,Impeller dia (mm),Suction size\nA,22,2940,209,100", "driven_shaft_mm= clean")]
    [InlineData("Tag,kW,RPM,Diameter\nA,22,2940,80", "driven_shaft_mm= driver_shaft_mm= held")]
    [InlineData(
        "Low voltage\nTag,kW,RPM\nA,22,1470\nSubtotal,22,\nHigh voltage\nTag,HP,RPM\nB,2000,1190",
        "power_kw=22 clean | power_kw=1491.4 clean"
    )]
    [InlineData(
        "Tag,Motor,,Driven machine,\n,Power kW,Speed rpm,Type,Shaft mm\nA,22,1470,mixer,55",
        "power_kw=22 machine=mixer driven_shaft_mm=55 clean"
    )]
    [InlineData("Tag,Power,,Speed,\n,absorbed,installed,motor,output\nA,17,22,1470,49", "power_kw=22 asks:position")]
    [InlineData(
        "Coupling data sheet,,\nItem,Unit,Value\nRated power,kW,75\nRated speed,rpm,1485\nAmbient temperature,°C,45\nHazardous area,,Zone 2",
        "power_kw=75 ambient_c=45 requires=atex clean"
    )]
    [InlineData("Leistung:;18,5 kW\nDrehzahl:;1465 1/min\nGetriebe:;i = 16\nFarbe:;blau", "asks:position")]
    [InlineData(
        "Tag,kW,No. of poles,Hz,Service\nA,22,4P,60,Raw water pump",
        "poles=4 frequency_hz=60 description=Raw_water_pump clean"
    )]
    [InlineData(
        "Tag,HP,F.L. RPM,NEMA Frame,Volts,Amps,Eff %,Encl.\nA,3/4,1725,56C,230/460,2.8/1.4,81.5,ODP",
        "power_kw=0.559 speed_rpm=1725 clean"
    )]
    [InlineData(
        "Tag,kW,RPM,Duty/Standby,Duty type,Ins. class,IP,Mounting\nA,22,1470,Standby,S1,F,55,B3",
        "load_class=Unspecified clean"
    )]
    [InlineData("Tag,kW,RPM,Duty type\nA,22,1470,S4 40%", "held")]
    [InlineData(
        "Lfd. Nr.;KKS;Benennung;Leistung kW;Drehzahl;Spannung V;Nennstrom A;cos φ;Fabrikat;Baujahr;Gewicht kg\n1;10LAC10;Speisepumpe;90;2975;400;158;0,89;Muster;2019;610",
        "tag=10LAC10 description=Speisepumpe clean"
    )]
    [InlineData(
        "Tag,kW,RPM,Cost centre,Delivery,PO number,Unit price,Owner\nA,22,1470,7720,2027-03-01,4500123,0,Maintenance",
        "clean"
    )]
    [InlineData("Anfrage Kupplungen für das Werk Nord\nStand: 12.03.2027\nPos;kW;Drehzahl\nA;22;1470", "clean")]
    [InlineData("Tag,kW,RPM,Remarks\nA,22,1470,existing coupling fails every 3 months", "held")]
    public void A_list_is_read_rightly(string list, string reading) => RowsOf(list).ReadAs(reading);

    [Theory]
    [InlineData("Asset ID,Nameplate kW,Nameplate RPM,Reducer\nA,18.5,1465,40:1", "asks:position")]
    [InlineData("BMK;Pn/kW;nn/min-1;Untersetzungsverhältnis\nA;3;1425;51,3", "asks:position")]
    [InlineData("Tag,kW,Speed in,Speed out\nA,3,1425,28", "asks:position")]
    [InlineData("Tag,kW,RPM,Drive pulley,Driven pulley\nA,3,1425,125,400", "asks:position")]
    [InlineData("Tag,kW,RPM,Output torque (Nm)\nA,3,1425,980", "asks:load_peak_torque_nm")]
    [InlineData("Tag,kW,RPM,Remarks\nA,3,1425,Schneckengetriebe 1:30", "asks:position")]
    [InlineData(
        "Tag,kW,RPM,Starting torque %,Pull-up torque %,Breakdown %\nA,75,1485,220,180,290",
        "driver_peak_factor=2.9"
    )]
    [InlineData("Tag,kW,RPM,Torque limit\nA,75,1485,180%", "asks:load_peak_torque_nm")]
    [InlineData("Tag,Hydraulic power kW,Driver rating kW,RPM\nA,52,75,1485", "power_kw=75 clean")]
    [InlineData("Tag,kW (50 Hz),kW (60 Hz),RPM\nA,75,86,1485", "asks:power_kw")]
    [InlineData("Tag,kW,RPM,Gerätekategorie\nA,75,1485,II 2G\nB,75,1485,3D", "requires=atex | requires=atex")]
    [InlineData("Tag,kW,RPM,Certification\nA,75,1485,IECEx\nB,75,1485,CE", "requires=atex | requires=")]
    [InlineData("Tag,kW,RPM,Temp. class\nA,75,1485,T3\nB,75,1485,F", "requires=atex | requires= clean")]
    [InlineData("Tag,kW,RPM,Notes\nA,75,1485,no ATEX required", "requires= clean")]
    [InlineData(
        "Tag,kW,RPM,Driver\nA,75,1485,Motor\nB,75,1485,Steam turbine",
        "driver=ElectricMotor clean | driver=Turbine clean"
    )]
    [InlineData("Tag,kW,RPM,Bezeichnung\nA,75,1500,Notstromdiesel", "asks:driver")]
    [InlineData("Tag,kW,RPM,Remarks\nA,75,1485,PTO from tractor", "asks:driver")]
    [InlineData("Tag,kW,RPM,Zubehör\nA,4,1450,Federkraftbremse 40 Nm", "brake_torque_nm=40")]
    [InlineData("Tag,kW,RPM,Backstop\nA,4,1450,yes", "asks:brake_torque_nm")]
    [InlineData("Tag,kW,RPM,Distance between shafts\nA,22,2940,140", "shaft_gap_mm=140 clean")]
    [InlineData("Tag,kW,RPM,Remarks\nA,22,2940,Ausbaukupplung erforderlich", "asks:shaft_gap_mm")]
    [InlineData("Aufstellung im Freien, -25°C bis +40°C\nPos;kW;Drehzahl\nA;22;1470", "asks:ambient_c")]
    [InlineData("Tag,kW,RPM,Tamb max,Tamb min\nA,22,1470,55,-5", "ambient_c=55 coldest=-5 clean")]
    [InlineData("Tag,kW,RPM,Gas temperature\nA,22,1470,320", "ambient_c= held")]
    [InlineData("Tag,kW,RPM,Operating temperature\nA,22,1470,90", "asks:ambient_c")]
    [InlineData(
        "Tag,kW,RPM,Remarks\nA,22,1470,120 starts per hour; reversing",
        "starts_per_hour=120 reversing=True held"
    )]
    [InlineData("Tag,kW,RPM,Flywheel\nA,22,1470,yes", "held")]
    [InlineData(
        "Tag,kW,RPM,P&ID,Substation,Cable size,Paint spec,Criticality,Last overhaul\nA,22,1470,100-02,SS3,4x16,C3,2,2024",
        "clean"
    )]
    [InlineData(
        "Pos;kW;Drehzahl;Halle;Inventarnummer;Schutzart;Wärmeklasse;Lieferant;Wunschtermin\nA;22;1470;3;88120;IP 55;155;Muster GmbH;KW 12",
        "clean"
    )]
    [InlineData("Tag,kW,RPM,Contact,Remarks\nA,22,1470,0170 1234567,please quote by Friday", "clean")]
    public void So_is_one_of_a_second_set(string list, string reading) => RowsOf(list).ReadAs(reading);
}
