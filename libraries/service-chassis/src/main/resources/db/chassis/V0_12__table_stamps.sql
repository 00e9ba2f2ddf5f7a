-- A watched table gets a new stamp with each statement that changes it. A stamp that is rolled back never comes again.
create table table_stamp (name text primary key, stamp uuid not null);

create function stamp_table() returns trigger language plpgsql as $$
begin
  insert into table_stamp values (tg_table_name, gen_random_uuid())
  on conflict (name) do update set stamp = excluded.stamp;
  return null;
end $$;

create function watch_table(watched regclass) returns void language plpgsql as $$
begin
  -- Two instances may start at once.
  perform pg_advisory_xact_lock(1, watched::integer);
  if not exists (select from pg_trigger where tgrelid = watched and tgname = 'stamp') then
    execute format('create trigger stamp after insert or update or delete or truncate on %s
                    for each statement execute function stamp_table()', watched);
  end if;
end $$;
