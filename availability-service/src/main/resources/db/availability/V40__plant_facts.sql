create table view_plant_facts (like projection_template including all);
