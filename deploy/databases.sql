-- Run by psql when the PostgreSQL volume is new: a database each, closed to the other's user.
\getenv keelmark_password KEELMARK_DB_PASSWORD
\getenv keycloak_password KEYCLOAK_DB_PASSWORD

create user keelmark password :'keelmark_password';
create user keycloak password :'keycloak_password';
create database keelmark owner keelmark;
create database keycloak owner keycloak;
revoke all on database keelmark, keycloak from public;
