-- What imported nodes bring with them.

ALTER TABLE node ADD origin TEXT; -- JSON: when it was made and changed in the project that it came from

-- The XML in which a package described a node.
CREATE TABLE original (
    no        INTEGER PRIMARY KEY,
    node      INTEGER NOT NULL REFERENCES node ON DELETE CASCADE,
    document  BLOB NOT NULL,
    line      INTEGER NOT NULL,
    last_line INTEGER NOT NULL,
    label     TEXT NOT NULL,
    text      TEXT NOT NULL
) STRICT;
CREATE INDEX original_by_node ON original (node);
CREATE INDEX original_by_line ON original (document, line);
