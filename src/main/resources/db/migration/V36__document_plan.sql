-- The yard's drawing list: what it means to send, for which requirements, and when.
create table planned_document (
  id uuid primary key,
  project_id uuid not null references project,
  number varchar not null,
  number_key varchar not null,
  title varchar not null,
  requirements varchar not null,
  planned_for date,
  unique (project_id, number_key)
);
