-- From this version on, a project can remember that a file was a cloud's placeholder or was held by another program,
-- and that a SIP's schemas were altered. Earlier programs know none of these.

-- The way from the project to a source has slashes on every system. The source's own path shows where it was written.
UPDATE source SET beside = CAST(replace(CAST(beside AS TEXT), '\', '/') AS BLOB)
WHERE CAST(folder AS TEXT) GLOB '[A-Za-z]:\*' OR CAST(folder AS TEXT) GLOB '\\*';
