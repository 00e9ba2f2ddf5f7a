create table view_withdrawn_activation_price (like projection_template including all);
create table view_withdrawn_price_day (like projection_template including all);
create table view_price_correction (like projection_template including all);
create index on view_price_correction ((body->>'day'));
create table view_fetched_day (like projection_template including all);
create table view_quote_offer (like projection_template including all);
