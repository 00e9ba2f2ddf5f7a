-- The sender's chain hash at the last publication that took effect. Null where the sender gave none.
alter table inbox_cursor add column link text;

-- The projections with which the view tables were filled.
create table projection_version (
  only_row boolean primary key default true check (only_row),
  description text not null
);
