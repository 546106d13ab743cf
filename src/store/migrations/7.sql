-- From this version on, `package_finding` can hold kinds of finding that earlier programs do not know.

-- An imported event whose time is missing or has an unusual form can now be corrected, and so is checked.
UPDATE node SET fields = json_set(fields, '$.entered', json_array('true'))
WHERE kind = 'event'
  AND coalesce(fields ->> '$.event_time[0]', '') NOT GLOB '[1-9][0-9][0-9][0-9]-[01][0-9]-[0-3][0-9]*';
