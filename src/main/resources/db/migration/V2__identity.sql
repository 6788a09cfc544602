create table counter (
  name varchar primary key,
  last_number integer not null
);
insert into counter values ('project', 0);

create table organisation (
  id uuid primary key,
  name varchar not null unique,
  kind varchar not null
);

create table account (
  id uuid primary key,
  username varchar not null unique,
  name varchar not null,
  email varchar not null,
  password_hash varchar,
  organisation_id uuid not null references organisation,
  roles varchar not null,
  disciplines varchar not null,
  active boolean not null
);

create table api_token (
  id uuid primary key,
  account_id uuid not null references account,
  label varchar not null,
  token_hash varchar not null unique,
  expires_at timestamp with time zone not null
);
