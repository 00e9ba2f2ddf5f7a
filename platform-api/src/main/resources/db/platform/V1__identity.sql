-- Not projections: names, addresses and password hashes must never enter the event store.
create table account (
  id text primary key,
  role text not null,
  organisation text,
  zone text,
  manager boolean not null,
  email text unique,
  name text,
  password_hash text,
  invitation_hash text unique,
  invitation_expires timestamptz,
  closed boolean not null default false,
  ordinal bigint generated always as identity
);

create table api_credential (
  client_id text primary key,
  name text not null,
  secret_hash text not null,
  subject text not null,
  role text not null,
  organisation text,
  zone text,
  created_at timestamptz not null,
  ordinal bigint generated always as identity
);

create table used_set_up_secret (fingerprint text primary key);
