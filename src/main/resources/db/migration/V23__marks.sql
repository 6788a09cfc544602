-- A comment without marks is pinned by its spot alone, and one without hulls is for all of them.
alter table comment add column marks varchar default '' not null;
alter table comment add column hull_ids varchar default '' not null;
alter table comment add column picture_name varchar;
alter table comment add column picture_sha256 varchar;
alter table comment add column picture_bytes bigint;

create table placement (
  id uuid primary key,
  project_id uuid not null references project,
  comment_id uuid not null references comment,
  revision_id uuid not null references revision,
  marks varchar not null,
  unique (comment_id, revision_id)
);
