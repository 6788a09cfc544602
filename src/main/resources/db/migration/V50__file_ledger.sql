-- The id is the file's SHA-256. A row here does not name the file, as a column ..._sha256 would.
create table file_ledger (
  id varchar primary key,
  organisation_id uuid,
  bytes bigint not null,
  state varchar not null,
  since timestamp with time zone not null
);
create index file_ledger_organisation on file_ledger (organisation_id);
create index file_ledger_state on file_ledger (state, since);
