create table notice (
  id uuid primary key,
  account_id uuid not null references account,
  project_id uuid not null references project,
  heading varchar not null,
  text varchar not null,
  path varchar not null,
  created_at timestamp with time zone not null,
  seen boolean not null,
  mail_at timestamp with time zone
);
create index notice_account on notice (account_id, seen, created_at);
create index notice_outbox on notice (mail_at);

create table mail_preference (
  account_id uuid primary key references account,
  choice varchar not null
);

-- Without foreign keys, so that opening a page never waits for a project's lock.
create table visit (
  id uuid primary key,
  project_id uuid not null,
  revision_id uuid not null,
  visitor_id uuid not null,
  visitor_name varchar not null,
  seen_at timestamp with time zone not null
);
create index visit_revision on visit (revision_id);
