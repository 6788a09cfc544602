-- A reopened revision has a second letter, and an extension letter has no revision. The unique
-- constraint has no name that both databases share, so the table is made anew.
create table released_letter as select * from letter;
drop table letter;

create table letter (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid references revision,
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
insert into letter
select id, project_id, revision_id, number, token, content,
  file_name, file_sha256, file_bytes, stamped_name, stamped_sha256, stamped_bytes
from released_letter;
drop table released_letter;
create index letter_project on letter (project_id);
create index letter_revision on letter (revision_id);

create index audit_entry_hash on audit_entry (hash);

create table letterhead_version (
  id uuid primary key,
  position integer not null unique,
  address varchar not null,
  standing_words varchar not null,
  logo_name varchar,
  logo_sha256 varchar,
  logo_bytes bigint
);
