CREATE TABLE entry (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    key TEXT NOT NULL,
    aliases TEXT NOT NULL,
    source TEXT NOT NULL,
    family TEXT NOT NULL,
    series TEXT NOT NULL,
    mass REAL NOT NULL,
    spec TEXT NOT NULL,
    deleted REAL
);

CREATE UNIQUE INDEX one_user_entry_for_each_name ON entry (kind, key) WHERE source = 'user' AND deleted IS NULL;

CREATE TABLE pick (
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    favourite BOOLEAN NOT NULL,
    used REAL NOT NULL,
    PRIMARY KEY (kind, name)
);

CREATE TABLE setting (
    key TEXT NOT NULL PRIMARY KEY,
    value TEXT NOT NULL
);
