-- The chassis's migrations are numbered 0.x; a service's own start at 1.

create table market_setting (
  only_row boolean primary key default true check (only_row),
  rulebook text not null,
  first_delivery_year integer not null,
  -- Null on a live platform.
  simulated_now timestamptz
);

create table event (
  id bigint generated always as identity primary key,
  stream_type text not null,
  stream_id text not null,
  -- Null for a fact that belongs to no aggregate.
  sequence bigint,
  name text not null,
  revision integer not null,
  payload text not null,
  at timestamptz not null,
  actor text not null,
  correlation text not null,
  leaves_service boolean not null,
  unique (stream_id, stream_type, sequence)
);

-- Committed events that have no place in the chain yet.
create table event_unchained (event_id bigint primary key);

create table event_chain (
  position bigint primary key,
  event_id bigint not null unique,
  -- The gapless number under which the event goes to Kafka, if it does.
  publication bigint unique,
  hash text not null
);

create table outbox_cursor (
  only_row boolean primary key default true check (only_row),
  publication bigint not null
);
insert into outbox_cursor (publication) values (0);

create table inbox_cursor (
  source text primary key,
  publication bigint not null,
  next_offset bigint not null
);

create table deadline (
  key text primary key,
  due_at timestamptz not null,
  name text not null,
  revision integer not null,
  payload text not null
);
create index on deadline (due_at);

create table idempotent_write (
  caller text not null,
  key text not null,
  fingerprint bytea not null,
  status integer not null,
  content_type text,
  location text,
  sealed_body bytea not null,
  primary key (caller, key)
);

create table blob (hash text primary key, content bytea not null);

create table personal_data (reference text primary key, body text);

-- A projection's table is created "like projection_template including all", and its name starts with view_.
create table projection_template (
  id text primary key,
  ordinal bigint generated always as identity,
  body jsonb not null
);

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception 'rows of % are never changed or removed', tg_table_name;
end $$;
create trigger append_only before update or delete or truncate on event execute function refuse_change();
create trigger append_only before update or delete or truncate on event_chain execute function refuse_change();
create trigger append_only before update or delete or truncate on blob execute function refuse_change();
