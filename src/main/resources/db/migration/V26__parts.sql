-- The parts of a calculator that a document answers for. Empty stands for the whole.
alter table register_entry add column parts varchar default '' not null;
alter table revision_sheet add column parts varchar default '' not null;
