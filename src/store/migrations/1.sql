-- Nodes, their files and events, and the history.

CREATE TABLE setting (
    key   TEXT PRIMARY KEY,
    value TEXT NOT NULL -- JSON
) STRICT;

-- One thing that a user did. A 'fixed' step cannot be undone.
CREATE TABLE step (
    no      INTEGER PRIMARY KEY AUTOINCREMENT,
    state   TEXT NOT NULL CHECK (state IN ('done', 'undone', 'fixed')),
    action  TEXT NOT NULL,
    subject INTEGER NOT NULL,
    at      TEXT NOT NULL, -- RFC 3339
    by      TEXT NOT NULL
) STRICT;
CREATE INDEX step_by_state ON step (state, no);

CREATE TABLE change (
    no   INTEGER PRIMARY KEY,
    step INTEGER NOT NULL REFERENCES step ON DELETE CASCADE,
    node INTEGER, -- whose values changed, if any did
    body TEXT NOT NULL -- JSON
) STRICT;
CREATE INDEX change_by_step ON change (step);
CREATE INDEX change_by_node ON change (node) WHERE node IS NOT NULL;

-- The tree, and the records beside it. A deleted node keeps its row: it loses its parent, and it
-- and all below it are no longer live.
CREATE TABLE node (
    no       INTEGER PRIMARY KEY AUTOINCREMENT,
    id       BLOB NOT NULL UNIQUE,
    kind     TEXT NOT NULL,
    parent   INTEGER,
    position INTEGER, -- among siblings, from 0 without gaps, so a row is found without counting
    live     INTEGER NOT NULL,
    step     INTEGER NOT NULL REFERENCES step ON DELETE CASCADE,
    fields   TEXT NOT NULL -- JSON
) STRICT;
CREATE INDEX node_by_place ON node (parent, position);
CREATE INDEX node_by_step ON node (step);

CREATE TABLE source (
    no     INTEGER PRIMARY KEY,
    folder BLOB NOT NULL UNIQUE -- raw bytes
) STRICT;

CREATE TABLE file (
    node           INTEGER PRIMARY KEY REFERENCES node ON DELETE CASCADE,
    source         INTEGER NOT NULL REFERENCES source,
    path           BLOB NOT NULL, -- raw bytes, '/' between the names
    outer_folders  INTEGER NOT NULL,
    size           INTEGER NOT NULL,
    modified       INTEGER NOT NULL, -- seconds since 1970, UTC
    modified_nanos INTEGER NOT NULL,
    sha256         BLOB, -- NULL until the file has been read, as are the next two
    md5            BLOB,
    media_type     TEXT
) STRICT;
CREATE INDEX file_by_path ON file (source, path);
CREATE INDEX file_unread ON file (node) WHERE sha256 IS NULL;

-- One event can concern a million nodes.
CREATE TABLE event_link (
    node  INTEGER NOT NULL REFERENCES node ON DELETE CASCADE,
    event INTEGER NOT NULL REFERENCES node ON DELETE CASCADE,
    PRIMARY KEY (node, event)
) STRICT, WITHOUT ROWID;
CREATE INDEX event_link_by_event ON event_link (event, node);
