alter table review_task add column answers varchar default '' not null;
alter table review_task add column wording varchar default '' not null;
create index review_task_project on review_task (project_id, status);

create table reaffirmation (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid not null unique references revision,
  flag varchar not null,
  equivalence varchar not null,
  proposer_id uuid not null,
  proposer_name varchar not null
);
