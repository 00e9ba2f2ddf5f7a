-- What the other services have said.
create table view_provider (like projection_template including all);
create table view_issuer (like projection_template including all);

-- What is contracted.
create table view_fixed_price_period (like projection_template including all);
create table view_framework_contract (like projection_template including all);
create table view_unit (like projection_template including all);
create table view_unit_group (like projection_template including all);
create table view_offer (like projection_template including all);
create index on view_offer ((body->>'bidder'));

-- What was delivered and settled.
create table view_monthly_file (like projection_template including all);
create table view_minute_request (like projection_template including all);
create table view_draft (like projection_template including all);
create table view_statement (like projection_template including all);
create index on view_monthly_file ((body->>'unit'));
create index on view_minute_request ((body->>'unit'));
create index on view_statement ((body->>'offer'));
