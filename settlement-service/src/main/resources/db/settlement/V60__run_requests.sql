create table view_run_request (like projection_template including all);
