create table view_account (like projection_template including all);
create index on view_account ((body->>'owner'));
