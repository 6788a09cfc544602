-- With the default 100 samples, a rare text that is among them looks common to the planner,
-- which then reads the whole table by date instead of using the search index.
do $$
declare
  coarse record;
begin
  for coarse in
    select attrelid::regclass as name, attnum from pg_attribute
    where attrelid in (to_regclass('revision_search'), to_regclass('comment_search'))
      and coalesce(attstattarget, -1) < 1000
  loop
    execute format('alter index %s alter column %s set statistics 1000', coarse.name, coarse.attnum);
  end loop;
exception when insufficient_privilege then
  raise notice 'The search indexes keep their statistics: %', sqlerrm;
end $$;
