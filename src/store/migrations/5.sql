-- From this version on, nodes may hold statements on access, which an older program would take for no
-- statement at all. The indexes find the few nodes that the decision on access must know of.

CREATE INDEX node_sign_off ON node (no) WHERE kind = 'event' AND instr(fields, '"sign_off"') > 0;
CREATE INDEX node_related ON node (no) WHERE instr(fields, '"relationship"') > 0;
