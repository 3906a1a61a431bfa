import math

import pytest

from exercises.engine.errors import EngineError
from exercises.engine.marking import Policy, mark
from exercises.engine.question import plain_question, question
from exercises.engine.solving import solve
from exercises.engine.worked import plain_worked, worked
from tests.engine.made import asked, fixed, made, mark_one, marked, solved, statuses


@pytest.mark.parametrize(
    ("key", "unit", "fields", "correct", "wrong"),
    [
        (100, "N*m", {}, ["99", "101", "101000 Nmm"], ["98,99", "101,01", "1e20", "0"]),
        (31.4, "mm", {"tolerance": 0, "margin": 0.2}, ["31,2", "31,6"], ["31,61", "31,19"]),
        (-1200, "N", {}, ["-1188", "-1212"], ["-1213", "-1187", "1200"]),
        (2e-9, "", {}, ["2,02e-9"], ["0"]),
        (3e-13, "N", {"margin": 0.5}, ["0", "-0,4"], ["0,6"]),
        (3e-13, "N", {}, ["0"], ["1"]),
        (200, "", {"integer": True}, ["200", "200,0"], ["201", "200,1"]),
        (20, "deg", {}, ["20", "20°"], ["20 rad"]),
        (49400, "N*mm", {}, ["49,4 Nm"], ["49400 Nm"]),
    ],
)
def test_tolerance_includes_its_edge(key, unit, fields, correct, wrong):
    found = {typed: mark_one(typed, key, unit, **fields).status for typed in correct + wrong}
    assert found == dict.fromkeys(correct, "correct") | dict.fromkeys(wrong, "wrong")


def test_lengths_and_angles_of_gear_geometry_are_held_to_a_fifth_of_a_percent():
    steps = {"d": asked("1*a", "mm"), "g": asked("1*a", "deg"), "k": "a"}
    solution = solved({"a": fixed(50)}, steps, topic="gear-geometry")
    assert set(statuses(solution, d="50,1", g="49,9", k="50,5").values()) == {"correct"}
    assert set(statuses(solution, d="50,11", g="49,89", k="50,51").values()) == {"wrong"}


def test_a_teachers_tolerance_spares_whole_numbers():
    solution = solved({"a": fixed(100)}, {"y": "a", "z": asked("a", integer=True)})
    marks = marked(solution, Policy(tolerance=5), y="105", z="101")
    assert (marks["y"].status, marks["z"].status) == ("correct", "wrong")


def test_both_routes_to_a_torque_pass():
    problem = made({"P": fixed(7.5, "kW"), "n": fixed(1450, "rpm")}, {"T": asked("torque(P, n)", "N*mm")})
    for P in (0.75, 2.2, 7.5, 45):
        for n in (710, 1450, 2940):
            for factor in (9.55e6, 30e6 / math.pi):
                assert statuses(solve(problem, {"P": P, "n": n}), T=f"{factor * P / n:.0f}") == {"T": "correct"}


def test_credit_is_shared_by_points_and_a_zero_is_not_a_blank():
    solution = solved({"a": fixed(5)}, {"x": "a", "y": "2*a", "z": "3*a"})
    assert mark(solution, {"x": "5", "y": "10"}).score == pytest.approx(2 / 3)
    assert statuses(solution, x="0", y=" ", z="nan") == {"x": "wrong", "y": "blank", "z": "invalid"}
    weighted = solved({"a": fixed(5)}, {"x": asked("a", points=3), "y": "2*a"})
    assert mark(weighted, {"x": "5", "y": "1/0"}).score == 0.75


@pytest.fixture(scope="module")
def mesh():
    return solved(
        {"T0": fixed(50, "N*m"), "d": fixed(80, "mm"), "area": fixed(10, "mm^2")},
        {
            "T": asked("T0", "N*mm"),
            "Ft": asked("2*T/d", "N"),
            "s": {"formula": "Ft/area", "unit": "MPa"},
            "safety": "300/s",
            "verdict": asked('"passes" if safety >= 2 else "fails"', choices="verdict"),
        },
    )


@pytest.mark.parametrize(
    ("T", "Ft", "status"),
    [
        ("52000", "1300", "follow_through"),
        ("52 Nm", "1,3 kN", "follow_through"),
        ("52000", "1313", "follow_through"),
        ("52000", "1314", "wrong"),
        ("52000", "1250", "correct"),
        ("", "1250", "correct"),
        ("", "1300", "wrong"),
        ("52000 MPa", "1300", "wrong"),
        ("0", "0", "wrong"),
        ("499000", "12475", "follow_through"),
        ("510000", "12750", "wrong"),
        ("5010", "125,25", "follow_through"),
        ("4900", "122,5", "wrong"),
        ("-52000", "-1300", "wrong"),
        ("50", "1,25", "follow_through"),
        ("-50000", "-1250", "follow_through"),
    ],
)
def test_an_earlier_answer_is_carried_only_if_plausible_or_a_known_slip(mesh, T, Ft, status):
    assert statuses(mesh, T=T, Ft=Ft)["Ft"] == status


def test_one_early_mistake_costs_one_step_and_the_student_is_told(mesh):
    marking = mark(mesh, {"T": "75000", "Ft": "1875", "safety": "1,6", "verdict": "fails"}, "en")
    assert [m.status for m in marking.marks.values()] == ["wrong", *["follow_through"] * 3]
    assert marking.score == 0.75
    assert "the T" in marking.marks["verdict"].message


def test_a_mistake_is_carried_across_blank_and_unasked_steps(mesh):
    assert statuses(mesh, T="75000", verdict="fails")["verdict"] == "follow_through"
    assert statuses(mesh, T="52000", verdict="fails")["verdict"] == "wrong"


def test_a_second_mistake_replaces_the_first(mesh):
    assert statuses(mesh, T="75000", Ft="1000", safety="3")["safety"] == "follow_through"
    assert statuses(mesh, T="75000", Ft="1000", safety="1,6")["safety"] == "wrong"


def test_a_mistake_that_hides_inside_one_tolerance_still_follows_through_to_a_later_difference():
    solution = solved({"a": fixed(10)}, {"x": "a", "big": "1000 + x/3", "y": "big - 1003"})
    expected = {"x": "wrong", "big": "correct", "y": "follow_through"}
    assert statuses(solution, x="11", big="1004", y="0,6667") == expected


def test_a_teacher_may_lower_the_credit_for_following_through(mesh):
    assert marked(mesh, Policy(follow_through=0.5), T="52000", Ft="1300")["Ft"].credit == 0.5


def test_a_direction_follows_through():
    steps = {"one": '"+x" if a > 0 else "-x"', "two": '"-y" if one == "+x" else "+y"'}
    solution = solved({"a": fixed(1)}, {key: asked(text, choices="direction") for key, text in steps.items()})
    assert statuses(solution, one="-x", two="+y") == {"one": "wrong", "two": "follow_through"}
    assert statuses(solution, one="+x", two="+y") == {"one": "correct", "two": "wrong"}


def test_an_earlier_answer_that_leaves_a_later_step_without_a_value_earns_nothing():
    solution = solved({"a": fixed(9)}, {"x": "a", "y": "sqrt(x - 5)"})
    assert statuses(solution, x="3", y="1,414") == {"x": "wrong", "y": "wrong"}
    assert statuses(solution, x="3", y="2")["y"] == "correct"


@pytest.fixture(scope="module")
def lettered():
    steps = {
        "u": asked("z2/z1", part="a"),
        "other": "7*z1",
        "half": {"formula": "u/2"},
        "y": asked("1000*half", part="b"),
    }
    return made({"z1": fixed(21), "z2": fixed(70)}, steps, parts={"a": {"en": "First"}, "b": {"en": "Second"}})


def test_a_part_set_alone_is_supplied_with_what_it_needs_and_solved_from_that(lettered):
    solution = solve(lettered, {"z1": 21, "z2": 70}, parts=["b"])
    statement = plain_question(question(solution, "en"), "en")
    assert "u = 3.33333\n" in statement
    assert "other" not in statement
    assert solution.value("y") == pytest.approx(1666.665, rel=1e-12)
    assert statuses(solution, u="5", y="2500") == {"y": "wrong"}
    assert "The u" not in plain_worked(worked(solution, "en"), "en")


def test_an_unknown_part_or_a_missing_given_is_named(lettered):
    with pytest.raises(EngineError, match='unknown part "c"'):
        solve(lettered, {"z1": 21, "z2": 70}, parts=["c"])
    with pytest.raises(EngineError, match="no value for z2"):
        solve(lettered, {"z1": 21})


def test_a_message_that_quotes_long_names_does_not_stop_the_marking():
    # Each name is within the limit of 10,000 characters, and the two together are not.
    long = {"name": {"en": "n" * 6000}}
    steps = {"p": asked("a", **long), "q": asked("2*a", **long), "total": asked("p + q")}
    steps["side"] = {"formula": "'up'", "ask": True, "choices": {"up": long["name"], "down": {"en": "d" * 6000}}}
    marks = marked(solved({"a": fixed(10)}, steps), p="13", q="29", total="42", side="sideways")
    assert (marks["total"].status, marks["side"].status) == ("follow_through", "invalid")
    assert marks["side"].message.endswith("d" * 6000 + ".")
