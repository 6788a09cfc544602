-- Where on the drawing the datasheet's cells were pointed at, as a JSON array.
alter table revision_sheet add column links varchar default '[]' not null;
