create table mail_failure (
  notice_id uuid primary key references notice,
  account_id uuid not null references account,
  address varchar not null,
  status varchar not null,
  cause varchar not null,
  failed_at timestamp with time zone not null
);
create index mail_failure_account on mail_failure (account_id);
