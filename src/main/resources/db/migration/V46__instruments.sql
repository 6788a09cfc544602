-- Where a project stands on each later instrument, as a JSON object by the instrument's id.
-- One that is not named has not been taken up.
alter table project add column instruments varchar default '{}' not null;

alter table hull add column keel_laid date;
