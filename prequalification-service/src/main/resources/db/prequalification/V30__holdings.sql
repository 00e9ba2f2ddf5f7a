create table view_holding (like projection_template including all);
create index on view_holding ((body->>'award'));

create table view_missing_security (like projection_template including all);
