alter table project add column archived boolean default false not null;

alter table hull add column contract_date date;
alter table hull add column cancellation varchar;

alter table approval_condition alter column document_id drop not null;
alter table approval_condition alter column revision_id drop not null;
alter table approval_condition add column origin varchar default 'REVIEW' not null;
alter table approval_condition add column for_all_hulls boolean default true not null;
alter table approval_condition add column of_class boolean default false not null;
