-- The search index. It only names candidates, and may lag behind: the nodes above the setting
-- 'indexed' and those in search_stale are candidates always.

CREATE VIRTUAL TABLE search USING fts5 (
    text, tokenize = 'trigram case_sensitive 1', content = '', contentless_delete = 1, detail = none
);
INSERT INTO setting VALUES ('indexed', '0');

CREATE TABLE search_stale (
    node INTEGER PRIMARY KEY,
    deep INTEGER NOT NULL -- whether the reference codes below it may have changed too
) STRICT;

CREATE TRIGGER node_changed AFTER UPDATE OF fields, parent ON node
WHEN new.no <= (SELECT CAST(value AS INTEGER) FROM setting WHERE key = 'indexed')
BEGIN
    INSERT INTO search_stale VALUES (new.no, new.kind != 'file' AND (
        old.parent IS NOT new.parent
        OR old.fields -> 'signature_part' IS NOT new.fields -> 'signature_part'
        OR old.fields -> 'structure_type' IS NOT new.fields -> 'structure_type'
    ))
    ON CONFLICT DO UPDATE SET deep = deep OR excluded.deep;
END;

-- Finds the few structures, objects and records among a million files.
CREATE INDEX node_by_kind ON node (kind) WHERE kind != 'file';
