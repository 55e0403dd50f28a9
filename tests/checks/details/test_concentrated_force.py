"""A force on an I: its branches, its blanks, and its stiffeners. Sizes are in mm, and arithmetic in cm."""

import pytest

from tui_metal.design.kinds import evaluate
from tui_metal.report.as_json import result_json

ROLLED = {"family": "i_rolled", "d": 500, "bf": 200, "tf": 16, "tw": 10, "h": 440}
WELDED = {"family": "i_welded", "d": 500, "bf": 200, "tf": 16, "tw": 10}
UNEQUAL = WELDED | {"bf_bottom": 150, "tf_bottom": 10}
BLANK = {"profile": ROLLED, "steel": {"fy": 250, "fu": 400}, "force": 50}
SEAT = BLANK | {"bearing_length": 100, "end_distance": 0}
INSIDE = SEAT | {"end_distance": 2000}
PAIR = {"stiffener_width": 90, "stiffener_t": 10}
SWAY = 16 * 20_000 * 1.6 / (1.1 * 44**2)  # and q = 880/Lb


@pytest.fixture
def check(reader):
    def run(item, **more):
        result = result_json(evaluate("concentrated_force", item | more, reader))
        return result | {check["id"]: check["capacity"] for check in result["checks"]}

    return run


@pytest.mark.parametrize(
    ("limit", "more", "near", "far", "step"),
    [
        ("flange_bending", {"pulls": True}, 159.99, 160, 2),
        ("web_yield", {}, 500, 500.01, (5 * 3 + 10) / (2.5 * 3 + 10)),
        ("web_crippling", {}, 249.99, 250, 2),
        ("web_buckling", {"both_flanges": True}, 249.99, 250, 2),
        ("stiffener", PAIR, 500, 500.01, (18 + 25) / (18 + 12)),
    ],
)
def test_the_steps_near_an_end_are_the_standards_own(check, limit, more, near, far, step):
    less, full = (check(SEAT | more, end_distance=x)[limit] for x in (near, far))
    assert full / less == pytest.approx(step, rel=2e-3)


def test_crippling_is_continuous_in_the_bearing_length(check):
    short, long = (check(SEAT, bearing_length=ln)["web_crippling"] for ln in (99.999, 100.001))
    assert short == pytest.approx(long, rel=1e-4)


def test_a_welded_flange_counts_no_fillet(check):
    assert check(SEAT, profile=WELDED)["web_yield"] == pytest.approx((2.5 * 1.6 + 10) * 25)


@pytest.mark.parametrize(
    ("lb", "restrained", "factor"),
    [
        (880, None, 0.37),
        (880, False, 0.37),
        (880, True, 0.94 + 0.37),
        (440, None, 0.94 + 0.37 * 8),
        (440, False, None),
        (380, True, None),
        (0, None, None),
    ],
)
def test_sidesway_takes_the_worse_rotation_unless_told(check, lb, restrained, factor):
    result = check(INSIDE | PAIR, lb=lb, rotation_restrained=restrained)
    assert result.get("web_sidesway") == (factor and pytest.approx(SWAY * factor))


@pytest.mark.parametrize(
    ("item", "asked"),
    [
        (BLANK | {"force": 250, "end_distance": 0}, "bearing_length"),  # 2.5 × 3 × 25 = 187.5 with none
        (BLANK | {"force": 450, "bearing_length": 100, "lb": 0}, "end_distance"),
        (BLANK | {"force": 100, "bearing_length": 100}, "end_distance"),  # it may be within the span
        (INSIDE | {"force": 100}, "lb"),
        (INSIDE | {"force": 100, "lb": 880}, "rotation_restrained"),
        (INSIDE | {"force": 150, "lb": "8"}, "lb"),
        (SEAT | {"force": 450, "end_distance": "2", "lb": 0}, "end_distance"),
        (SEAT | {"stiffener_width": 90}, "stiffener_t"),
        (SEAT | {"stiffener_t": 0}, "stiffener_t"),
        (SEAT | {"bearing_length": -1}, "bearing_length"),
        (SEAT | {"force": -1}, "force"),
        (SEAT | PAIR | {"stiffener_t": 50, "steel": "S355"}, "steel"),
    ],
)
def test_it_asks_for_what_the_verdict_hangs_on(check, item, asked):
    result = check(item)
    assert (result["verdict"], result["error"].partition(":")[0]) == ("invalid", asked)


def test_a_question_keeps_the_figures(check):
    assert check(BLANK, force=250)["web_yield"] == pytest.approx(187.5)


@pytest.mark.parametrize("item", [BLANK | {"force": 5}, BLANK | {"pulls": True}, SEAT, INSIDE | {"lb": 0}])
def test_reserve_is_not_questioned(check, item):
    assert check(item)["ok"]


def test_what_no_blank_can_save_fails(check):
    assert check(BLANK, force=9000)["verdict"] == "not_ok"


def test_an_unstiffened_end_states_its_requirement(check):
    told = ["5.7.8" in " ".join(check(item)["assumptions"]) for item in (SEAT, SEAT | PAIR, INSIDE)]
    assert told == [True, False, False]


@pytest.mark.parametrize(
    ("bs", "ts", "fy", "failed"),
    [
        (61, 10, 250, "stiffener_width"),  # 200/3 - 5
        (96, 10, 250, "stiffener_width_max"),
        (90, 7.9, 250, "stiffener_t"),  # tf/2
        (95, 8, 600, "stiffener_t"),  # 95/(0.56 × 18.26)
    ],
)
def test_a_stiffeners_size_is_checked(check, bs, ts, fy, failed):
    result = check(SEAT, stiffener_width=bs, stiffener_t=ts, steel={"fy": fy, "fu": 700})
    assert [each["id"] for each in result["checks"] if not each["ok"]] == [failed]


def test_a_pulled_pair_takes_the_force_alone(check):
    result = check(SEAT | PAIR, pulls=True)
    assert result["stiffener"] == pytest.approx(2 * 9 * 25 / 1.1)
    assert "web_yield" not in result


@pytest.mark.parametrize("flipped", [False, True])
def test_each_check_takes_the_worse_flange(check, flipped):
    profile = WELDED | {"bf": 150, "tf": 10, "bf_bottom": 200, "tf_bottom": 16} if flipped else UNEQUAL
    hanger = SEAT | {"profile": profile, "pulls": True}
    assert check(hanger)["web_yield"] == pytest.approx((2.5 + 10) * 25)
    assert check(hanger, end_distance=2000)["flange_bending"] == pytest.approx(6.25 * 25 / 1.1)
    assert check(hanger | PAIR)["stiffener"] == pytest.approx(2 * 7 * 25 / 1.1)
    q = 47.4 * 15 / 900
    swayed = check(INSIDE, profile=profile, lb=900)["web_sidesway"]
    assert swayed == pytest.approx(16 * 20_000 / (1.1 * 47.4**2) * 0.37 * q**3)


@pytest.mark.parametrize("profile", ["U 200x75x11x8", "T 150x150x10x8", "TQ 100x4", "L 50x5"])
def test_other_families_are_not_covered(check, profile):
    assert check(SEAT, profile=profile)["verdict"] == "not_covered"
