-- A file between its preview and its confirmation. Nothing rests on a row, which is dropped after a day.
create table previewed_file (
  caller text not null,
  hash text not null,
  content bytea not null,
  kept_at timestamptz not null,
  primary key (caller, hash)
);
