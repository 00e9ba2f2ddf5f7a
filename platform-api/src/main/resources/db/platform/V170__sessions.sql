-- What several front doors share. Values are encrypted, and tokens and addresses stand only as keyed digests.

-- Spring Session's tables. An id opens no session: the cookie also carries its keyed digest.
create table spring_session (
  primary_id text primary key,
  session_id text not null unique,
  creation_time bigint not null,
  last_access_time bigint not null,
  max_inactive_interval integer not null,
  expiry_time bigint not null,
  principal_name text
);
create index on spring_session (expiry_time);

create table spring_session_attributes (
  session_primary_id text not null references spring_session on delete cascade,
  attribute_name text not null,
  attribute_bytes bytea not null,
  primary key (session_primary_id, attribute_name)
);

create table sign_in (
  id text primary key,
  subject text not null,
  token_digests text[] not null,
  sealed bytea not null,
  expires_at timestamptz not null
);
create index on sign_in using gin (token_digests);
create index on sign_in (subject);
create index on sign_in (expires_at);

create table password_attempt (
  digest bytea primary key,
  attempts integer not null,
  expires_at timestamptz not null
);
create index on password_attempt (expires_at);
