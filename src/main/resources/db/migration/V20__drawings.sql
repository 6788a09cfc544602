-- What was found in a PDF at upload. The id is the file's SHA-256.
create table drawing_check (
  id varchar primary key,
  pages integer not null,
  warnings varchar not null
);

-- The PDFs from which a drawing was joined. "joined" is that drawing's SHA-256.
create table drawing_part (
  id uuid primary key,
  project_id uuid not null references project,
  joined varchar not null,
  position integer not null,
  file_name varchar not null,
  file_sha256 varchar not null,
  file_bytes bigint not null,
  unique (project_id, joined, position)
);

create table stamp_choice (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid not null unique references revision,
  stamp_plan varchar not null
);
