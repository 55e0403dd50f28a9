"""The tables. db/migrations creates them; a test holds the two in step.

SQLModel does not validate table classes, so only values that a field has read are stored here.
"""

from sqlmodel import Field, SQLModel


class EntryRow(SQLModel, table=True):
    __tablename__ = "entry"

    id: int | None = Field(default=None, primary_key=True)
    kind: str  # profile, steel or section
    name: str
    key: str
    aliases: str  # more keys, one to a line
    source: str
    family: str
    series: str
    mass: float
    spec: str  # JSON: the table that a job would give
    deleted: float | None = None  # when; the row stays so that deleting can be undone


class PickRow(SQLModel, table=True):
    __tablename__ = "pick"

    kind: str = Field(primary_key=True)
    name: str = Field(primary_key=True)
    favourite: bool = False
    used: float = 0.0
    stock: bool = False


class SettingRow(SQLModel, table=True):
    __tablename__ = "setting"

    key: str = Field(primary_key=True)
    value: str  # JSON


class ProjectRow(SQLModel, table=True):
    __tablename__ = "project"

    id: int | None = Field(default=None, primary_key=True)
    title: str  # JSON: the title block
    deleted: float | None = None
    uid: int  # random: after a restore an id is given out again, and this is not


class ItemRow(SQLModel, table=True):
    __tablename__ = "item"

    id: int | None = Field(default=None, primary_key=True)
    project_id: int = Field(foreign_key="project.id")
    kind: str
    inputs: str  # JSON: text by field name, with a decimal point
    pinned: str  # JSON: the profile, steel or section as it was when chosen
    deleted: float | None = None
    uid: int
    rules: int  # the revision under which it was last edited
