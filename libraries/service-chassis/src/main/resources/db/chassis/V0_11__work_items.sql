-- Bulk work that is due. Like a deadline, a row is work to do and no projection. Its times are the machine's.
create sequence work_revision;
create table work_item (
  id bigint generated always as identity primary key,
  kind text not null,
  batch text not null,
  key text not null,
  -- New with each request, so that a result from older inputs is not committed.
  revision bigint not null default nextval('work_revision'),
  correlation text not null,
  requested_at timestamptz not null default clock_timestamp(),
  hand_out_at timestamptz not null,
  handouts integer not null default 0,
  attempts integer not null default 0,
  parked boolean not null default false,
  cause text,
  unique (kind, batch, key)
);
create index on work_item (hand_out_at) where not parked;
create index on work_item (id) where parked;
