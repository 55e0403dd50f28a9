from pathlib import Path

from tests.support.exports import sap, sap_row, table
from tests.support.user import User

HEADER = "name,profile,steel,length (m),compression,Md (kN.m)"


def test_an_export_goes_in_with_a_profile_a_steel_and_a_length(user):
    sap(sap_row("C1", P=-300), sap_row("C2", P=-1500))
    user.types("<ctrl+n><ctrl+o>forces<enter>")
    assert "Read as a table of SAP2000. Members: 2" in user.words
    assert "lack a profile" in user.words
    user.types("w310x38.7<enter>a572 gr 50<enter>3m<f5>")
    assert "1 OK, 1 NOT OK" in user.words


def test_the_answer_for_a_column_is_used_and_remembered(user):
    table(HEADER, "B1,W 310x38.7,A36,3,100,400")
    user.types("<ctrl+n><ctrl+o>forces<enter>")
    assert "'Md (kN.m)' may be a force or a length" in user.words
    user.types("mx<enter>")
    assert "Md (kN.m) → Mx" in user.words
    assert "1 NOT OK" in user.types("<f5>")

    table(HEADER, "B2,W 310x38.7,A36,3,100,4", name="next.csv")
    again = User()
    again.types("<ctrl+n><ctrl+o>next<enter>")
    assert "Md (kN.m) → Mx" in again.words
    assert "1 OK" in again.types("<f5><enter>")


def test_an_unanswered_column_keeps_its_member_from_ok(user):
    table(HEADER, "B1,W 310x38.7,A36,3,100,400")
    assert "1 BAD INPUT" in user.types("<ctrl+n><ctrl+o>forces<enter><f5>")
    user.types("<enter>")
    assert "was not read" in user.words


def test_a_refusal_can_be_answered_in_the_preview(user):
    sap(sap_row(kind="LinStatic", P=-300))
    user.types("<ctrl+n><ctrl+o>forces<enter>")
    assert "only unfactored load cases" in user.words
    user.fills(cases="ULS*")
    assert "Cases checked: 1 of 1" in user.words


def test_the_members_table_is_written_filled_in_and_read_on_import(user):
    sap(sap_row("C1", P=-300))
    user.types("<ctrl+n><ctrl+o>forces<enter><ctrl+e><enter>")
    written = Path("members.csv").read_text("utf-8-sig")
    Path("members.csv").write_text(written.replace("C1,,,", "C1,W 310x38.7,A36,3"))
    assert "1 OK" in user.types("<f5>")


def test_a_members_table_that_exists_is_never_replaced(user):
    sap(sap_row("C1", P=-300))
    Path("members.csv").write_text("filled in")
    assert "exists already" in user.types("<ctrl+n><ctrl+o>forces<enter><ctrl+e><enter>")
    user.types("other<enter>")
    assert Path("members.csv").read_text() == "filled in"
    assert "C1" in Path("other.csv").read_text("utf-8-sig")
