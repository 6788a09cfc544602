create table assignment (
  id uuid primary key,
  project_id uuid not null references project,
  hull_id uuid not null references hull,
  notation varchar not null,
  designation varchar not null,
  status varchar not null,
  lead_id uuid not null,
  lead_name varchar not null,
  reason varchar not null,
  changed_at timestamp with time zone not null,
  unique (hull_id, notation)
);
create index assignment_project on assignment (project_id);

create table assignment_act (
  id uuid primary key,
  project_id uuid not null references project,
  hull_id uuid not null references hull,
  notation varchar not null,
  position bigint not null,
  text varchar not null,
  lead_id uuid not null,
  lead_name varchar not null,
  happened_at timestamp with time zone not null
);
create index assignment_act_hull on assignment_act (hull_id);

create table hull_survey (
  id uuid primary key,
  project_id uuid not null references project,
  hull_id uuid not null references hull,
  rule_id varchar not null,
  position integer not null,
  title varchar not null,
  clause varchar not null,
  notations varchar not null,
  basis varchar not null,
  status varchar not null,
  dropped boolean not null,
  closer_id uuid,
  closer_name varchar,
  remark varchar not null,
  file_name varchar,
  file_sha256 varchar,
  file_bytes bigint,
  changed_at timestamp with time zone not null
);
create index hull_survey_hull on hull_survey (hull_id, status);

create index site_line_hull on site_line (hull_id);
create index approval_condition_hull on approval_condition (hull_id, status);
