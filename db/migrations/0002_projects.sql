CREATE TABLE project (
    id INTEGER PRIMARY KEY,
    title TEXT NOT NULL,
    deleted REAL
);

CREATE TABLE item (
    id INTEGER PRIMARY KEY,
    project_id INTEGER NOT NULL REFERENCES project (id),
    kind TEXT NOT NULL,
    inputs TEXT NOT NULL,
    pinned TEXT NOT NULL,
    deleted REAL
);

CREATE INDEX items_of_a_project ON item (project_id);
