-- Where a source lies as seen from the project's folder, if it lies near it. Raw bytes.
ALTER TABLE source ADD beside BLOB;

-- What was wrong with an imported package, or was not checked in it. A row holds while its step is not undone.
CREATE TABLE package_finding (
    no              INTEGER PRIMARY KEY,
    step            INTEGER NOT NULL REFERENCES step ON DELETE CASCADE,
    node            INTEGER NOT NULL REFERENCES node ON DELETE CASCADE,
    body            TEXT NOT NULL, -- JSON
    acknowledged_by INTEGER REFERENCES node ON DELETE SET NULL -- an event, which counts while it is live
) STRICT;
CREATE INDEX package_finding_by_step ON package_finding (step);
CREATE INDEX package_finding_by_node ON package_finding (node);
CREATE INDEX package_finding_by_event ON package_finding (acknowledged_by) WHERE acknowledged_by IS NOT NULL;

-- Backups are told apart by it. It is the ID that the root has now, or gets when the project is made.
INSERT INTO setting SELECT 'identity', hex(id) FROM node WHERE no = 1;
