create table view_notice (
  party text not null,
  number bigint not null,
  body jsonb not null,
  primary key (party, number)
);

create table view_duty (like projection_template including all);
create index on view_duty ((body->>'party'));

create table view_reader (like projection_template including all);
create index on view_reader ((body->'reader'->>'party'));
create index on view_reader ((body->'calendar'->>'secretHash'));

-- E-mail that is still to be sent. The address stays in personal_data, and the times are those of the wall clock.
create table outgoing_mail (
  id uuid primary key default gen_random_uuid(),
  address_reference text not null,
  subject text not null,
  content text not null,
  attempts int not null default 0,
  next_attempt_at timestamptz not null default clock_timestamp()
);
create index on outgoing_mail (next_attempt_at);
