import pytest

from tui_metal.design.kinds import KIND_NAMES, evaluate, kind_named
from tui_metal.report import contents
from tui_metal.report.citations import with_steps
from tui_metal.report.text.dimensions import dimensioned
from tui_metal.report.text.lines import plain, width_of
from tui_metal.sections.outline import section_sketch


@pytest.mark.parametrize("size", [(40, 11), (50, 18), (110, 40)])
@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("PS 500x250x12.5x6.3", ["d 500", "bf 250", "tf 12,5", "tw 6,3"]),
        ("L 75x50x5", ["b1 75", "b2 50", "t 5"]),
        ("TC 88.9x3.6", ["d 88,9", "t 3,6"]),
        ("CH 200x10", ["b 200", "t 10"]),
    ],
)
def test_a_section_shows_each_dimension_within_its_room(built_in, name, labels, size):
    lines = dimensioned(section_sketch(built_in.catalog.find("profile", name)), *size, "pt")
    assert all(label in "\n".join(map(plain, lines)) for label in labels)
    assert max(map(width_of, lines)) <= size[0]
    assert len(lines) <= size[1]


@pytest.mark.parametrize("kind", [name for name in KIND_NAMES if kind_named(name).sketch])
def test_every_kind_is_drawn_and_each_of_its_steps_has_a_source(reader, kind):
    record = evaluate(kind, kind_named(kind).example, reader)
    lines = dimensioned(contents.sketch_of(record), 50, 18, "en")
    assert max(map(width_of, lines)) <= 50
    assert len(lines) <= 18
    cited = [step for _, step in with_steps(record, "en") if step]
    assert len(cited) == len(record.terms()) + len(record.checks)
    assert all(step.source() and all(o.position < step.position for o in step.operands()) for step in cited)
