-- The entry of the record by which the guest was invited.
alter table project_guest add column invitation_id uuid;
