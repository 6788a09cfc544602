alter table revision add column hulls_every boolean default true not null;
alter table revision add column hulls_asked varchar default '' not null;
alter table revision add column hulls_own varchar default '' not null;
alter table revision add column hulls_latest varchar default '' not null;
alter table revision add column hulls_in_force varchar default '' not null;
alter table revision add column hulls_cut_short varchar default '' not null;
alter table revision add column struck varchar default '' not null;
alter table revision add column released varchar default '' not null;
alter table revision add column disciplines varchar default '' not null;
alter table revision add column confirmed_label varchar default '' not null;
alter table revision add column reopened boolean default false not null;

-- A withdrawal could make a superseded revision the latest again.
update revision set latest = false where status = 'SUPERSEDED';
update revision r set latest = true
where status in ('IN_REVIEW', 'DECIDED') and not latest and not exists (
  select 1 from revision later
  where later.document_id = r.document_id and later.position > r.position and later.status in ('IN_REVIEW', 'DECIDED'));

-- Until now every revision was for every hull, and one that had ended counted for no requirement.
update revision r
set hulls_own = coalesce((select string_agg(cast(h.id as varchar), ',') from hull h where h.project_id = r.project_id), '')
where status <> 'DRAFT';
update revision set
  hulls_asked = hulls_own,
  hulls_latest = case when latest then hulls_own else '' end,
  hulls_in_force = case when in_force then hulls_own else '' end,
  released = case when status in ('SUPERSEDED', 'WITHDRAWN') then requirements else '' end;
