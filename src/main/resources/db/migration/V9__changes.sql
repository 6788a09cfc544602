create table design_change (
  id uuid primary key,
  project_id uuid not null references project,
  number integer not null,
  status varchar not null,
  design_before varchar not null,
  design_after varchar not null,
  reason varchar not null,
  proposer_id uuid not null,
  proposer_name varchar not null,
  proposed_at timestamp with time zone not null,
  decider_id uuid,
  decider_name varchar,
  decided_at timestamp with time zone,
  remark varchar not null,
  position integer not null,
  impact varchar,
  unique (project_id, number)
);

create table recheck (
  id uuid primary key,
  project_id uuid not null references project,
  revision_id uuid not null references revision,
  calculator varchar not null,
  calculator_version integer not null,
  unique (revision_id, calculator, calculator_version)
);
