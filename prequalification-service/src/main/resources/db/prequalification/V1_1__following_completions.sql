create index on view_completion ((body->'award'->>'follows'));
