create table view_closed_month (like projection_template including all);
create table view_declared_year (like projection_template including all);
