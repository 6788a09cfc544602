create table review_task (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid not null references revision,
  engine_task_id varchar not null unique,
  kind varchar not null,
  discipline varchar not null,
  status varchar not null,
  holder_id uuid,
  holder_name varchar,
  opened_at timestamp with time zone not null,
  due_at timestamp with time zone not null,
  closed_at timestamp with time zone,
  outcome varchar,
  barred varchar not null,
  summary varchar not null,
  equivalence varchar not null
);
create index review_task_revision on review_task (revision_id);
-- It holds all that the inbox filters by, so that counting reads no rows.
create index review_task_inbox on review_task (status, due_at, id, discipline, holder_id, barred);

create table comment (
  id uuid primary key,
  project_id uuid not null references project,
  document_id uuid not null references document,
  revision_id uuid not null references revision,
  number integer not null,
  kind varchar not null,
  status varchar not null,
  text varchar not null,
  clause varchar not null,
  spot_page integer,
  spot_x double precision,
  spot_y double precision,
  spot_width double precision,
  spot_height double precision,
  author_id uuid not null,
  author_name varchar not null,
  changed_at timestamp with time zone not null
);
create index comment_project on comment (project_id, status);
create index comment_recent on comment (changed_at desc);
create index comment_document on comment (document_id);

create table site_line (
  id uuid primary key,
  project_id uuid not null references project,
  comment_id uuid not null references comment,
  hull_id uuid not null references hull,
  closer_id uuid,
  closer_name varchar,
  closed_at timestamp with time zone,
  remark varchar not null,
  unique (comment_id, hull_id)
);

create table approval_condition (
  id uuid primary key,
  project_id uuid not null references project,
  document_id uuid not null references document,
  revision_id uuid not null references revision,
  hull_id uuid not null references hull,
  number integer not null,
  text varchar not null,
  party varchar not null,
  milestone varchar,
  due_date date,
  status varchar not null,
  author_id uuid not null,
  author_name varchar not null,
  changed_at timestamp with time zone not null,
  unique (project_id, number, hull_id)
);
create index approval_condition_document on approval_condition (document_id);

create table reply (
  id uuid primary key,
  project_id uuid not null references project,
  thread_id uuid not null,
  author_id uuid not null,
  author_name varchar not null,
  text varchar not null,
  file_name varchar,
  file_sha256 varchar,
  file_bytes bigint,
  written_at timestamp with time zone not null
);
create index reply_thread on reply (thread_id);

create table letter (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid not null unique references revision,
  number varchar not null unique,
  token varchar not null unique,
  content varchar not null,
  file_name varchar,
  file_sha256 varchar,
  file_bytes bigint,
  stamped_name varchar,
  stamped_sha256 varchar,
  stamped_bytes bigint
);
create index letter_project on letter (project_id);
