create table frame_spacings (
  id uuid primary key,
  project_id uuid not null unique references project,
  spacings varchar not null
);

-- What an organisation has answered about its tables, as a JSON object.
create table yard_answers (
  id uuid primary key,
  organisation_id uuid not null unique references organisation,
  answers varchar not null
);

-- Files that were read together share a batch. The first of them holds what was read and said.
create table sheet_source (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid not null references revision on delete cascade,
  calculator varchar not null,
  batch integer not null,
  file_name varchar not null,
  file_sha256 varchar not null,
  file_bytes bigint not null,
  figures varchar not null,
  warnings varchar not null,
  loaded_by varchar not null,
  loaded_at timestamp with time zone not null
);
create index sheet_source_revision on sheet_source (revision_id);
