-- Run once on a restored database, before any service starts. See docs/faults.md.
--   psql --dbname coupling --set skip=10000 --file deploy/after-restore.sql
\set ON_ERROR_STOP on
begin;

-- Quotes made after the backup are gone, but customers may hold their numbers.
select setval('quote.numbers', last_value + :skip) + 1 as next_quote_number from quote.numbers;

-- A request for prices that the relay had sent before the backup, and whose answer came after it, is in no queue and
-- would never be sent again. So the relay goes back to the oldest request for which a line still waits.
with last_requests as (
    select distinct on (stream_id, line -> 'position') seq_id, stream_id, data -> 'round' as round, line -> 'position' as position
    from quote.mt_events, jsonb_array_elements(data -> 'lines') as line
    where type = 'prices-requested'
    order by stream_id, line -> 'position', seq_id desc
), oldest_open as (
    select min(seq_id) as seq_id from last_requests request
    where not exists (
        select from quote.mt_events later
        where later.stream_id = request.stream_id
            and ((later.type = 'lines-priced' and later.data -> 'round' = request.round)
                or (later.type = 'line-removed' and later.data -> 'position' = request.position)))
)
update quote.mt_event_progression set last_seq_id = least(last_seq_id, (select seq_id - 1 from oldest_open))
where name = 'relay:All'
returning last_seq_id as relay_resumes_after_event;

commit;
