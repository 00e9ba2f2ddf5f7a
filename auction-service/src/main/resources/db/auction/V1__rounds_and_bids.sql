-- Records of the prequalification service. Every version is kept, since a round is judged as of its bid date.
create table view_bidder_record (
  id text not null,
  recorded_at timestamptz not null,
  body jsonb not null,
  primary key (id, recorded_at)
);
create table view_plant_record (like view_bidder_record including all);
create index on view_plant_record ((body->'plant'->>'bidder'));
create table view_prequalified_plant (like projection_template including all);

create table view_round (like projection_template including all);
create table view_round_cover (like projection_template including all);
create table view_round_prequalification (like projection_template including all);

create table view_bid (like projection_template including all);
create index on view_bid ((body->>'round'));
create index on view_bid ((body->>'bidder'));

-- The plants of the bids that were not withdrawn.
create table view_offered_plant (
  round text not null,
  plant text not null,
  bid text not null,
  primary key (round, plant, bid)
);

-- The plants under each award, and whether it has ended.
create table view_awarded_plant (
  bid text not null,
  plant text not null,
  round text not null,
  bidder text not null,
  ended boolean not null,
  primary key (bid, plant)
);
create index on view_awarded_plant (plant);
create index on view_awarded_plant (bidder) where ended;

create table view_exclusion (like projection_template including all);
create table view_ownership_request (like projection_template including all);

create table view_published_award (like projection_template including all);
create index on view_published_award ((body->>'round'));
