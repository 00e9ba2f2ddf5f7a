create table view_upload (like projection_template including all);
create table view_series_offer (like projection_template including all);
create index on view_upload ((body->>'bidder'));
create index on view_series_offer ((body->>'slot'));
create index on view_series_offer ((body->'event'->>'upload'));
