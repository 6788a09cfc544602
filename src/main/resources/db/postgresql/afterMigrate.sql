-- Lets a search inside words use an index. Without the extension pg_trgm, the search scans instead.
do $$
declare
  trigrams text;
begin
  create extension if not exists pg_trgm;
  select extnamespace::regnamespace || '.gin_trgm_ops' into trigrams from pg_extension where extname = 'pg_trgm';
  if to_regclass('comment_search') is null then
    execute format('create index revision_search on revision using gin (lower(number) %1$s, lower(title) %1$s)', trigrams);
    execute format('create index comment_search on comment using gin (lower(text) %s)', trigrams);
  end if;
exception when insufficient_privilege or undefined_file or feature_not_supported or unique_violation or duplicate_table then
  raise notice 'No search indexes were made: %', sqlerrm;
end $$;
