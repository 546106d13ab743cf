-- Format identification, technical metadata, and where each delivered folder went.

-- Most files share their result with many others.
CREATE TABLE identification (
    no   INTEGER PRIMARY KEY,
    body TEXT NOT NULL UNIQUE -- JSON
) STRICT;

ALTER TABLE file ADD identification INTEGER REFERENCES identification;
ALTER TABLE file ADD details TEXT; -- JSON, NULL if there are none
ALTER TABLE file ADD is_list INTEGER NOT NULL DEFAULT 0;
CREATE INDEX file_lists ON file (node) WHERE is_list;

-- A row holds for as long as the event of its intake does.
CREATE TABLE folder (
    source         INTEGER NOT NULL REFERENCES source,
    path           BLOB NOT NULL,
    event          INTEGER NOT NULL REFERENCES node ON DELETE CASCADE,
    holder         INTEGER,
    representation INTEGER,
    inner_folders  INTEGER NOT NULL,
    arrangement    TEXT NOT NULL,
    PRIMARY KEY (source, path, event)
) STRICT, WITHOUT ROWID;
CREATE INDEX folder_by_event ON folder (event);
