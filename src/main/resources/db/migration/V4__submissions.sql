create table document (
  id uuid primary key,
  project_id uuid not null references project,
  number_key varchar not null,
  unique (project_id, number_key)
);

create table transmittal (
  id uuid primary key,
  project_id uuid not null references project,
  number varchar not null unique,
  sender_id uuid not null,
  sender_name varchar not null,
  sent_at timestamp with time zone not null,
  note varchar not null
);
create index transmittal_project on transmittal (project_id);

create table revision (
  id uuid primary key,
  project_id uuid not null references project,
  document_id uuid references document,
  transmittal_id uuid references transmittal,
  organisation_id uuid not null references organisation,
  position integer not null,
  number varchar not null,
  title varchar not null,
  label varchar not null,
  requirements varchar not null,
  justification varchar not null,
  drawing_name varchar,
  drawing_sha256 varchar,
  drawing_bytes bigint,
  status varchar not null,
  purpose varchar not null,
  verdict varchar,
  outcome varchar,
  latest boolean not null,
  in_force boolean not null,
  reappraisal varchar,
  author_id uuid not null,
  author_name varchar not null,
  changed_at timestamp with time zone not null,
  submitted_at timestamp with time zone,
  decided_at timestamp with time zone
);
create index revision_project on revision (project_id, latest);
create index revision_recent on revision (changed_at desc);
create index revision_document on revision (document_id);
create index revision_transmittal on revision (transmittal_id);

create table attachment (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid not null references revision,
  file_name varchar not null,
  file_sha256 varchar not null,
  file_bytes bigint not null
);
create index attachment_revision on attachment (revision_id);

create table revision_sheet (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid not null references revision,
  calculator varchar not null,
  input varchar not null,
  calculator_version integer,
  report varchar,
  unique (revision_id, calculator)
);

create table request_key (
  id varchar primary key,
  fingerprint varchar not null,
  revision_id uuid not null references revision
);
