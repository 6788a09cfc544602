create table checklist_tick (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid not null references revision,
  text varchar not null,
  surveyor_id uuid not null,
  surveyor_name varchar not null,
  ticked_at timestamp with time zone not null
);
create index checklist_tick_revision on checklist_tick (revision_id);

create table standard_text (
  id uuid primary key,
  text varchar not null,
  clause varchar not null,
  author_id uuid not null,
  author_name varchar not null
);

create index review_task_closed on review_task (closed_at);
create index revision_decided_at on revision (decided_at);
