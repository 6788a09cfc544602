create table project (
  id uuid primary key,
  number integer not null unique,
  name varchar not null,
  yard_id uuid not null references organisation,
  owner_id uuid not null references organisation,
  contract_date date not null,
  rulebook varchar not null,
  selection varchar not null,
  particulars varchar not null
);
create index project_yard on project (yard_id);
create index project_owner on project (owner_id);

create table project_guest (
  id uuid primary key,
  project_id uuid not null references project,
  guest_id uuid not null references account,
  guest_name varchar not null,
  unique (guest_id, project_id)
);

create table hull (
  id uuid primary key,
  project_id uuid not null references project,
  number varchar not null,
  name varchar not null,
  imo_number varchar not null,
  sea_trials date,
  delivery date,
  unique (project_id, number)
);

create table register_entry (
  id uuid primary key,
  project_id uuid not null references project,
  rule_id varchar,
  position integer not null,
  title varchar not null,
  clause varchar not null,
  purpose varchar not null,
  disciplines varchar not null,
  calculators varchar not null,
  notations varchar not null,
  practice boolean not null,
  basis varchar not null,
  asked_at timestamp with time zone not null,
  dropped boolean not null,
  waiver varchar
);
create index register_entry_project on register_entry (project_id);

create table audit_head (
  project_id uuid primary key,
  position bigint not null,
  hash varchar not null
);

create table audit_entry (
  id uuid primary key,
  project_id uuid not null,
  position bigint not null,
  document_id uuid,
  revision_id uuid,
  happened_at timestamp with time zone not null,
  actor_id uuid not null,
  actor_name varchar not null,
  action varchar not null,
  audience varchar not null,
  text varchar not null,
  hash varchar not null,
  unique (project_id, position)
);
create index audit_entry_document on audit_entry (document_id);
