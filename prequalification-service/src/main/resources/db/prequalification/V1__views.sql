create table view_bidder (like projection_template including all);

create table view_plant (like projection_template including all);
create index on view_plant ((body->>'bidder'));
create index on view_plant ((body->>'pool'));
create index on view_plant ((body->'details'->>'controlZone'));

-- The MaStR numbers and metering locations of each plant and of its units, by which a second listing is found.
create table view_plant_number (
  plant text not null,
  bidder text not null,
  number text not null,
  primary key (plant, number)
);
create index on view_plant_number (number);

create table view_published_plant (like projection_template including all);

create table view_pool (like projection_template including all);
create index on view_pool ((body->>'bidder'));

create table view_application (like projection_template including all);
create index on view_application ((body->>'bidder'));
create index on view_application using gin ((body->'plants'));

create table view_completion (like projection_template including all);
create index on view_completion ((body->>'bidder'));
create table view_completion_draft (like projection_template including all);
create table view_performance_security (like projection_template including all);

create table view_register_entry (like projection_template including all);
create table view_register_import (like projection_template including all);
create table view_agreement (like projection_template including all);
create table view_evidence_requirement (like projection_template including all);
create table view_bid_date (like projection_template including all);
