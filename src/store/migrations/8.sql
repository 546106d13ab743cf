-- From this version on, a node can be discarded, which earlier programs would not heed in an export.
-- The history can hold merges, splits and appraisals.

CREATE INDEX node_appraised ON node (parent) WHERE instr(fields, '"appraisal":') > 0;
