create table view_series_offer (like projection_template including all);
create index on view_series_offer ((body->>'subject'), (body->>'month'));
create index on view_series_offer ((body->>'upload'));
create index on view_upload ((body->>'status'));
create index on view_upload ((body->>'hash'));
