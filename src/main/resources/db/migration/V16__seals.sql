alter table audit_entry add column seal varchar;
