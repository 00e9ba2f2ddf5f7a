create table view_plant (like projection_template including all);
create index on view_plant ((body->'plant'->>'bidder'));
create index on view_plant ((body->'plant'->>'controlZone'));
create index on view_plant using gin ((body->'acquirers'));
create table view_full_prequalification (like projection_template including all);
create table view_award (like projection_template including all);
create table view_completion (like projection_template including all);
create table view_round (like projection_template including all);
create table view_indicative_bid (like projection_template including all);
create index on view_indicative_bid ((body->>'year'));
create table view_technical_parameters (like projection_template including all);
create table view_intraday_method (like projection_template including all);
create table view_baseline_method (like projection_template including all);
create table view_series (like projection_template including all);
create index on view_series ((body->>'subject'));
create index on view_series ((body->>'month'));
create table view_series_version (like projection_template including all);
create index on view_series_version ((body->>'subject'));
create table view_upload (like projection_template including all);
create table view_quote (like projection_template including all);
create table view_activation_price (like projection_template including all);
create table view_price_day (like projection_template including all);
create table view_correction (like projection_template including all);
create index on view_correction ((body->'correction'->>'plant'));
create table view_outage (like projection_template including all);
create index on view_outage ((body->>'plant'));
create table view_force_majeure_notice (like projection_template including all);
create index on view_force_majeure_notice ((body->'forceMajeure'->>'plant'));
create table view_month (like projection_template including all);
create table view_quantities (like projection_template including all);
create index on view_quantities ((body->>'month'));
create index on view_quantities ((body->>'bidder'));
create table view_quantities_version (like projection_template including all);
create table view_test_year (like projection_template including all);
create table view_window (like projection_template including all);
create table view_proof (like projection_template including all);

-- Inputs that have changed since the last renewal. Like a deadline, a row is work to do and no projection.
create table stale_input (
  plant text, -- null for all plants
  first_month text not null,
  last_month text not null
);
