create table view_bid (like projection_template including all);
create index on view_bid ((body->>'bidder'));
create index on view_bid ((body->>'round'));

create table view_reference (like projection_template including all);

create table view_posting (like projection_template including all);
create index on view_posting ((body->>'holder'));
create index on view_posting ((body->'debit'->>'party'));
create index on view_posting ((body->'credit'->>'party'));

create table view_transaction (like projection_template including all);
create index on view_transaction ((body->>'holder'), (body->>'status'));

create table view_payout (like projection_template including all);
create table view_holder (like projection_template including all);
create table view_bidder (like projection_template including all);
create table view_cover (like projection_template including all);
