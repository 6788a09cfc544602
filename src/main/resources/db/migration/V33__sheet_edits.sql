-- What lets several people edit a draft's datasheet at once: the identities of its rows, and a count of its edits.
alter table revision_sheet add column row_keys varchar default '{}' not null;
alter table revision_sheet add column edits integer default 0 not null;
-- Whether the calculator's fictional example was loaded into it.
alter table revision_sheet add column from_example boolean default false not null;
