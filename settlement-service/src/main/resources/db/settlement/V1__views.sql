-- What the other services have said.
create table view_provider (like projection_template including all);
create table view_top_up (like projection_template including all);
create table view_non_realisation_penalty (like projection_template including all);
create table view_award (like projection_template including all);
create table view_replacement (like projection_template including all);
create table view_completion (like projection_template including all);
create table view_ending (like projection_template including all);
create table view_outage (like projection_template including all);
create table view_indicative_bid (like projection_template including all);
create table view_price_day (like projection_template including all);
create table view_grid_fee (like projection_template including all);
create table view_grid_fee_version (like projection_template including all);
create table view_force_majeure (like projection_template including all);
create table view_determined_month (like projection_template including all);
create table view_quantities (like projection_template including all);
create table view_quantities_derivation (like projection_template including all);
create table view_proof (like projection_template including all);
create index on view_grid_fee_version ((body->>'month'));
create index on view_quantities ((body->'quantities'->>'month'));
create index on view_proof ((body->'proved'->>'year'));

-- What the TSOs keep.
create table view_issuer (like projection_template including all);
create table view_rate (like projection_template including all);

-- What was billed and paid.
create table view_run (like projection_template including all);
create table view_draft (like projection_template including all);
create table view_settled_year (like projection_template including all);
create table view_correction (like projection_template including all);
create table view_document (like projection_template including all);
create table view_number_range (like projection_template including all);
create table view_account (like projection_template including all);
create table view_booking (like projection_template including all);
create table view_payment (like projection_template including all);
create table view_payment_file (like projection_template including all);
create table view_settled_term (like projection_template including all);
create index on view_draft ((body->>'run'));
create index on view_account ((body->>'bidder'));
create index on view_account ((body->>'bid'));
create index on view_account ((body->>'run'));
create unique index on view_account ((body->>'paymentReference'));
create index on view_booking ((body->>'year'), (body->>'zone'), (body->>'month'));

-- A document's files, made when they are first asked for. No projection: a rebuild must not change what was handed out.
create table rendition (
    number  text  not null,
    format  text  not null,
    content bytea not null,
    primary key (number, format)
);
