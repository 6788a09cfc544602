-- The words inside drawings, by each file's SHA-256. All of it can be made again from the files.
create table drawing_keyword (
  keyword varchar not null,
  sha256 varchar not null,
  primary key (keyword, sha256)
);

-- The files whose keywords are complete.
create table indexed_drawing (
  id varchar primary key
);

create index revision_drawing on revision (drawing_sha256);
