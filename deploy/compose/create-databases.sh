#!/usr/bin/env bash
# For each variable NAME_DATABASE: a database, and a user with that password who alone may connect to it.
set -e
for variable in $(compgen -e | grep '_DATABASE$'); do
  name=${variable%_DATABASE}
  psql -U postgres -v ON_ERROR_STOP=1 -v name="${name,,}" -v password="${!variable}" <<'SQL'
create role :"name" login password :'password';
create database :"name" owner :"name";
revoke connect on database :"name" from public;
SQL
done
