-- The readings with which the market began. A market that exists by now was stored by release 0.1.0, and keeps its values.
alter table market_setting add column initial_readings jsonb;
update market_setting set initial_readings = '{
  "late-completion-month": "free",
  "function-penalty-on-ending": "waived",
  "indicative-early-sequences": "credited",
  "deadline-on-day-off": "stays",
  "after-overshoot": "go-on",
  "bonus-without-limit-bid": "none",
  "working-days": "bdew"
}';

create table view_readings (like projection_template including all);

create table view_proposal (like projection_template including all);
