-- What the other services have said.
create table view_participant (like projection_template including all);
create table view_issuer (like projection_template including all);
create table view_price_day (like projection_template including all);

-- The units.
create table view_unit (like projection_template including all);
create table view_document (like projection_template including all);
create table view_load_list (like projection_template including all);
create table view_bid (like projection_template including all);
create table view_charges (like projection_template including all);
create table view_unavailability (like projection_template including all);
create table view_test_run (like projection_template including all);
create index on view_unit ((body->>'bidder'));
create index on view_document ((body->>'unit'));
create index on view_bid ((body->>'unit'));
create index on view_charges ((body->>'unit'));
create index on view_unavailability ((body->>'unit'));

-- What the TSOs set, and the series.
create table view_parameters (like projection_template including all);
create table view_safety_margin (like projection_template including all);
create table view_series (like projection_template including all);

-- What was tendered and settled.
create table view_tender (like projection_template including all);
create table view_allocation (like projection_template including all);
create table view_statement (like projection_template including all);
create index on view_tender ((body->>'day'));
create index on view_allocation ((body->>'unit'), (body->>'day'));
create index on view_allocation ((body->>'bidder'));
create index on view_statement ((body->>'unit'), (body->>'period'));

-- A statement's PDF, made when it is first asked for. No projection: a rebuild must not change what was handed out.
create table statement_pdf (
    statement text  primary key,
    content   bytea not null
);
