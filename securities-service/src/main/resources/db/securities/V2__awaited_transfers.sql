-- The transfers of released pay-outs that the bank has not booked yet.
create table view_awaited_transfer (like projection_template including all);
create index on view_awaited_transfer ((body->>'payout'));
