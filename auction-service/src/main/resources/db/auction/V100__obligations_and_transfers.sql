create table view_obligation (like projection_template including all);
create index on view_obligation ((body->>'award'));
create index on view_obligation using gin ((body->'holders'));
create index on view_obligation using gin ((body->'plants'));

create table view_obligation_history (like projection_template including all);
create index on view_obligation_history ((body->>'obligation'));

create table view_end_proposal (like projection_template including all);

create table view_transfer (like projection_template including all);
create index on view_transfer ((body->'terms'->>'obligation'));

-- What a replacing plant is judged against.
create table view_transfer_round (like projection_template including all);
create table view_transfer_full_prequalification (like projection_template including all);
create table view_transfer_indicative_bid (like projection_template including all);
