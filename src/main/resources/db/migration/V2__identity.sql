create table counter (
  name varchar primary key,
  last_number integer not null
);
insert into counter values ('project', 0);
-- These two rows serve as locks that hold across nodes.
insert into counter values ('accounts', 0), ('sign-in', 0);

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
  active boolean not null,
  generation integer default 0 not null,
  subject varchar unique,
  claims_issued_at timestamp with time zone
);
create index account_organisation on account (organisation_id);

create table api_token (
  id uuid primary key,
  account_id uuid not null references account,
  label varchar not null,
  token_hash varchar not null unique,
  expires_at timestamp with time zone not null
);
create index api_token_account on api_token (account_id);

create table one_time_key (
  id uuid primary key,
  account_id uuid references account,
  secret_hash varchar not null unique,
  expires_at timestamp with time zone not null
);

create table failed_sign_in (
  id uuid primary key,
  name_hash varchar not null,
  address varchar not null,
  failed_at timestamp with time zone not null
);
create index failed_sign_in_name on failed_sign_in (name_hash);
create index failed_sign_in_address on failed_sign_in (address);
