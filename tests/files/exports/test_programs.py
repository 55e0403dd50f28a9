"""Each program's axes, signs, units and layouts."""

import shlex

import pytest

from tests.support.exports import FLAGS, SAP_HEADER, cells, sap, sap_row, table, typed
from tests.support.paths import SAMPLES
from tests.support.workbooks import write_xlsx

TF, KIP, FOOT = 9.80665, 4.4482216152605, 0.3048
STAAD = "Beam\tL/C\tNode\tFx kN\tFy kN\tFz kN\tMx kNm\tMy kNm\tMz kNm"
ROBOT = "Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)"
RFEM = ("Member,Node,Location,,Forces [kN],,,Moments [kNm],,", "No.,No.,x [m],,N,Vy,Vz,MT,My,Mz")
SAF = "Result on,Member,Result for,Load case,Load combination,Section at [m],N [kN],Vz [kN],My [kNm]"


def one(cli, name, flags=FLAGS):
    (result,) = cli(f"check {shlex.quote(str(name))} --json {flags}").results
    return result


@pytest.mark.parametrize(
    ("name", "program", "forces", "place"),
    [
        ("sap2000.csv", "sap2000", {"compression": 80, "mx": 260}, ("ULS1", 0, None, 4)),
        ("etabs.csv", "etabs", {"compression": 20, "mx": 260}, ("ULS1", 0, None, 4)),
        ("saf.csv", "saf", {"compression": 1500, "mx": 12, "my": 1.5}, ("ULS1", 0, None, 2)),
        ("staad.txt", "staad", {"compression": 40, "mx": 320, "my": 0.8}, ("11 ULS A", None, "3", 2)),
        ("robot-utf16.csv", "robot", {"compression": 1500, "mx": 8, "my": 0.9}, ("21 (C)", None, "8", 2)),
        ("robot-with-section-columns.csv", "robot", {"compression": 10, "mx": 8}, ("21 (C)", None, "8", 2)),
        ("rfem.csv", "rfem", {"compression": 1500, "mx": 8, "my": 0.9}, ("", 0, None, 3)),
    ],
)
def test_the_samples(cli, name, program, forces, place):
    result = one(cli, SAMPLES / name)
    assert (result["source"]["program"], result["ratio"]) == (program, typed(**forces))
    assert (result["case"], result["station"], result["node"], result["row"]) == place


@pytest.mark.parametrize(
    ("force", "moment", "kN", "kNm"),
    [
        ("Tonf", "Tonf-m", TF, TF),
        ("N", "N-mm", 1e-3, 1e-6),
        ("Kip", "Kip-ft", KIP, KIP * FOOT),
        ("Kgf", "Kgf-cm", TF / 1000, TF / 1e5),
        ("Lb", "Lb-in", KIP / 1000, KIP * FOOT / 12_000),
        ("MTon", "MTon-m", TF, TF),
        ("T", "Tm", TF, TF),
        ("kip", "ft-kip", KIP, KIP * FOOT),
    ],
)
def test_units(cli, force, moment, kN, kNm):
    units = f"Text,mm,Text,Text,Text,{force},{force},{force},{moment},{moment},{moment}"
    name = table(*SAP_HEADER[:2], units, sap_row(station=1500, P=-300 / kN, M3=50 / kNm))
    result = one(cli, name)
    assert (result["ratio"], result["station"]) == (typed(compression=300, mx=50), pytest.approx(150))


def test_an_export_with_no_units_needs_them_given(cli):
    name = table(SAP_HEADER[1], sap_row(P=-30, M3=5))
    assert "column F (P): has no unit" in cli(f"check {FLAGS}", name).err
    assert one(cli, name, f"{FLAGS} --units tf,m")["ratio"] == typed(compression=30 * TF, mx=5 * TF)


def test_a_second_row_of_other_units_stops_the_file(cli):
    name = sap(sap_row(P=-1), SAP_HEADER[2].replace("KN", "Tonf"), sap_row("2", P=-200))
    ran = cli(f"check {FLAGS}", name)
    assert (ran.status, ran.out) == (2, "")
    assert "row 5: looks like the header of another table" in ran.err


def test_a_repeated_header_and_blank_labels_are_read_through(cli):
    name = sap(sap_row(P=-1), "", *SAP_HEADER[1:], sap_row("", 1, "", "", P=-500), "End of table")
    assert one(cli, name)["ratio"] == typed(compression=500)


@pytest.mark.parametrize(
    ("cell", "cause"), [("", "is blank"), ("#REF!", "is not a number"), ("nan", "not a")]
)
def test_a_bad_force_spoils_its_member_only(cli, cell, cause):
    ran = cli(f"check --json {FLAGS}", sap(sap_row(P=-1), sap_row(station=1, P=cell), sap_row("2", P=-1)))
    assert (ran.status, [result["ok"] for result in ran.results]) == (2, [False, True])
    assert "1: row 5, column F (P): " in ran.err
    assert cause in ran.err


@pytest.mark.parametrize(("P", "M3"), [("-1.250,5", "10,25"), ("-1250,500", "10,250")])
def test_decimal_commas(cli, P, M3):
    name = table(*(line.replace(",", ";") for line in SAP_HEADER), f"1;0;C;Combination;;{P};0;0;0;0;{M3}")
    assert one(cli, name)["ratio"] == typed(compression=1250.5, mx=10.25)


def test_a_number_that_may_be_a_thousand_times_larger_is_refused(cli):
    name = table(ROBOT, "1/ 1/ 3 (C);1.500;0;0")
    assert "ambiguous" in cli(f"check {FLAGS}", name).err


def test_csi_envelope_steps_act_together(cli):
    name = sap(sap_row(step="Max", P=10, M3=90), sap_row(step="Min", P=-400, M3=-5))
    assert one(cli, name)["ratio"] == typed(compression=400, mx=90)


def test_csi_shear_finds_the_moment_between_two_stations(cli):
    name = sap("1,0,ULS,Combination,,0,-100,0,0,0,0", "1,3,ULS,Combination,,0,100,0,0,0,0")
    assert one(cli, name, f"{FLAGS} --uniform-between")["ratio"] == typed(mx=100 * 3 / 4)  # qL²/8 = VL/4


def test_etabs_storeys_and_sheets_are_told_apart(cli):
    def sheet(kind, *rows):
        header = f"Story,{kind},Load Case/Combo,Station,P,V2,M3"
        return cells(f"TABLE: {kind} Forces", header, ",,,m,kN,kN,kN-m", *rows)

    write_xlsx(
        "e.xlsx",
        Columns=sheet("Column", "L2,C1,ULS,0,-100,0,0", "L1,C1,ULS,0,-700,0,0"),
        Beams=sheet("Beam", "L1,B1,ENV MAX,0,0,0,20", "L1,B1,ENV Min,0,0,0,-80"),
    )
    results = cli(f"check --json {FLAGS} e.xlsx").results
    assert {result["name"]: result["ratio"] for result in results} == {
        "L2/C1": typed(compression=100),
        "L1/C1": typed(compression=700),
        "L1/B1": typed(mx=80),
    }


@pytest.mark.parametrize(("first", "force"), [(600, "compression"), (-600, "tension")])
def test_staad_axial_sign_follows_the_node(cli, first, force):
    name = table(STAAD, f"7\t3 ULS\t9\t{first}\t0\t0\t0\t0\t0", f"\t\t2\t{-first}\t0\t0\t0\t0\t0")
    result = one(cli, name)
    assert result["ratio"] == typed(**{force: 600})
    assert ("compression" in [check["id"] for check in result["checks"]]) == (force == "compression")


@pytest.mark.parametrize(
    "rows",
    [
        ["7\t3 ULS\t4\t-40\t0\t0\t0\t0\t0"],
        ["7\t3 ULS\t4\t-40\t-15\t0\t0\t0\t13", "\t\t3\t40\t15\t0\t0\t0\t32"],
    ],
    ids=["filtered", "second node first"],
)
def test_staad_rows_out_of_their_pairs_are_refused(cli, rows):
    assert "the sign of Fx depends on the node" in one(cli, table(STAAD, *rows))["error"]


def test_staad_summary_is_refused(cli):
    name = table(f"\t{STAAD}", "Max Fx\t7\t3 ULS\t4\t40\t0\t0\t0\t0\t0")
    assert "summary of extremes" in cli(f"check {FLAGS}", name).err


def test_staad_section_forces_are_compression_positive_throughout(cli):
    name = table(
        STAAD.replace("Node", "Dist m"), "7\t3 ULS\t0\t5\t0\t0\t0\t0\t0", "\t\t3\t500\t0\t0\t0\t0\t0"
    )
    assert one(cli, name)["ratio"] == typed(compression=500)


def test_statics_gives_the_length_of_an_element_with_a_constant_shear(cli):
    flags = "--profile 'W 310x38.7' --steel 'A572 Gr 50' --use-element-length"
    assert (320 + 130) / 150 == 3
    assert one(cli, SAMPLES / "staad.txt", flags)["ratio"] == typed(compression=40, mx=320, my=0.8)


def test_robot_leaves_simple_cases_out_and_tension_is_negative(cli):
    result = one(cli, table(ROBOT, " 5/ 8/ 1;9000,0;0;0", " 5/ 8/ 21 (C);-1200,0;0;0"))
    assert (result["ratio"], result["source"]["left_out"]) == (typed(tension=1200), "1")


@pytest.mark.parametrize(
    ("header", "label", "place"),
    [
        ("Bar/Point/Case", "5/ 2/3/ 21 (C)", ("21 (C)", None, "2/3")),
        ("Bar/Point (m)/Case", "5/ 1,50/ 21 (C)", ("21 (C)", 150, None)),
        ("Barra/Nó/Caso", "5/ 8/ ELU/12", ("ELU/12", None, "8")),
        ("Bar;Node;Case", "5;8;21 (C)", ("21 (C)", None, "8")),
    ],
)
def test_robot_labels(cli, header, label, place):
    result = one(cli, table(ROBOT.replace("Bar/Node/Case", header), f"{label};300,0;0;40,0"))
    assert (result["name"], result["ratio"]) == ("5", typed(compression=300, mx=40))
    assert (result["case"], result["station"], result["node"]) == place


def test_robot_envelopes(cli):
    both = table(ROBOT, "5/ 8/ ULS+;400,0;0;5,0", "5/ 8/ ULS-;-10,0;0;-90,0")
    assert one(cli, both)["ratio"] == typed(compression=400, mx=90)
    extremes = table(ROBOT, "5/ 8/ 3 (C);800,0>>;0;5,0", "5/ 8/ 4 (C);10,0;0;-120,0<<")
    assert "export the combinations themselves" in one(cli, extremes)["error"]
    assert "is not bar/node/case" in cli(f"check {FLAGS}", table(ROBOT, "MAX;1;2;3")).err


def test_rfem_takes_its_cases_from_sheets_and_titles(cli):
    def sheet(N):
        return cells(*RFEM, f"4,7,0,,{N},0,0,0,0,0", f",Max N,0,,{N},0,0,0,0,0")

    write_xlsx("r.xlsx", **{"LC1 - 4.1 Members": sheet(-5000), "CO2 - 4.1 Members": sheet(-600)})
    result = one(cli, "r.xlsx")
    assert (result["case"], result["ratio"]) == ("CO2", typed(compression=600))
    name = table(*RFEM, "CO1 - G+Q", "4,7,0,,-10,0,0,0,0,0", "CO2 - G+W", "4,7,0,,-700,0,0,0,0,0")
    assert one(cli, name)["case"] == "CO2 - G+W"


def test_rfem_result_combinations_are_envelopes(cli):
    name = table("RC1 - ULS", *RFEM, "4,7,0,max,10,0,0,0,90,0", ",,,min,-400,0,0,0,-5,0")
    assert one(cli, name)["ratio"] == typed(compression=400, mx=90)


def saf_workbook(axes="ZYX"):
    write_xlsx(
        "s.xlsx",
        Model=[["LCS of cross-section", axes]],
        StructuralMaterial=cells("Name,Type,Quality", "M1,Steel,A572 Gr 50"),
        StructuralCrossSection=cells(
            "Name,Material,Cross-section Type,Profile", "CS1,M1,Manufactured,W 310x38.7"
        ),
        StructuralCurveMember=cells("Name,Cross section,Nodes,Length [m]", "B1,CS1,N1;N2,3"),
        StructuralLoadCombination=cells("Name,Category", "CO1,ULS (Ultimate Limit State)", "CO2,SLS"),
        ResultInternalForce1D=cells(
            SAF,
            "On beam,B1,Load combination,,CO1,0,-300,0,40",
            "On beam,B1,Load combination,,CO2,0,-900,0,40",
            "On beam,B1,Load case,LC1,,0,-900,0,40",
        ),
    )
    return "s.xlsx"


def test_a_saf_model_gives_the_profile_and_the_steel_but_not_the_unbraced_length(cli):
    assert one(cli, saf_workbook(), "")["error"].startswith("length")
    result = one(cli, "s.xlsx", "--use-element-length")
    assert (result["ratio"], result["source"]["left_out"]) == (typed(compression=300, mx=40), "CO2, LC1")
    assert "y vertical" in cli("check --length 3m", saf_workbook("YMinusZX")).err


def test_sap2000s_own_sheets_give_the_profile_and_the_steel(cli):
    write_xlsx(
        "s.xlsx",
        Forces=cells(*SAP_HEADER, sap_row(P=-300), sap_row("2", P=-300)),
        Sections=cells(
            "TABLE:  Frame Section Assignments",
            "Frame,AnalSect,DesignSect,MatProp",
            "Text,Text,Text,Text",
            "1,W 310x38.7,N.A.,Default",
            "2,W 310x38.7,W 150x13,Default",
        ),
        Properties=cells("TABLE:  Frame Section Properties", "SectionName,Material", "W 310x38.7,A572 Gr 50"),
    )
    for flags in ("", "--sheet Forces"):
        first, second = cli(f"check --json --length 3m s.xlsx {flags}").results
        assert first["ratio"] == typed(compression=300)
        assert "profile: is required" in second["error"]  # analysed as one, designed as another


def test_axes_are_asked_about_and_format_settles_them(cli):
    name = SAMPLES / "my-is-the-strong-axis.csv"
    assert "the axes are unclear" in cli(f"check {FLAGS}", name).err
    assert one(cli, name, f"{FLAGS} --format saf")["ratio"] == typed(mx=90)
    assert "has no header of SAP2000" in cli(f"check {FLAGS} --format sap2000", name).err


def test_a_design_summary_is_refused_with_the_cause(cli):
    name = table("UniqueName,Label,Story,Span_m,Mu_max_kNm", "82,B1,Ground,2.75,7.5")
    assert "nor a program's own force columns" in cli(f"check {FLAGS}", name).err


def test_a_table_trimmed_of_a_moment_is_not_judged_by_its_shear(cli):
    name = table("Bar/Node/Case;FX (kN);FZ (kN)", "5/ 8/ 21 (C);10,0;40,0")
    assert "this shear but not its moment" in one(cli, name)["error"]
    name = table("Bar/Node/Case;FZ (kN);Notes", "5/ 8/ 21 (C);40,0;x")
    assert "this shear but not its moment" in one(cli, name, f"{FLAGS} --ignore Notes")["error"]
    name = table("Bar/Node/Case;FZ (kN);MY (kNm)", "5/ 8/ 21 (C);40,0;900,0")
    assert one(cli, name, f"{FLAGS} --ignore MY")["ratio"] == typed(vy=40)
    ran = cli(f"check {FLAGS}", SAMPLES / "robot-with-section-columns.csv")
    assert "taken as zero: My, Vx, Torsion" in ran.out


@pytest.mark.parametrize(
    "lines",
    [
        ["Barra/Posição/Caso;FX (kN)", "4/ origem/ 3 (C);600,0"],
        [
            "Name;dx [mm];Case;N [kN];Vz [kN];My [kNm]",
            "4;1500,000-;ULS/1;-600,0;0;0",
            "4;1500,000+;ULS/1;-9,0;0;0",
        ],
        ["Beam,Node,L/C,Fx kN,Mz kNm", "4,1,1 ULS,9,0", ",,2 ULS,590,0", ",2,1 ULS,-9,0", ",,2 ULS,-600,0"],
        [
            *RFEM,
            "CO1",
            "4,7,0,,-600,0,0,0,0,0",
            "Extremes,7,0,N,-600,0,0,0,0,0",
            "Total,,,,0,0,0,0,0,0",
            "4,,,,-600,0,0,0,0,0",
        ],
    ],
    ids=["a Robot truss", "SCIA", "STAAD by node", "RFEM 6"],
)
def test_other_layouts(cli, lines):
    result = one(cli, table(*lines))
    assert (result["name"], result["ok"], result["ratio"]) == ("4", True, typed(compression=600))
