create schema if not exists catalog;

-- Rows are only ever added to these tables.
create table if not exists catalog.versions (
  id text primary key,      -- SHA-256 of content
  content bytea not null,   -- coupling.catalog.v1.Catalog
  files bytea not null,     -- coupling.catalog.v1.CatalogVersion, with only its files
  series_count integer not null,
  size_count integer not null
);

-- The current version is that of the last publication that made one current.
create table if not exists catalog.publications (
  sequence bigint generated always as identity primary key,
  version_id text not null references catalog.versions,
  built_in boolean not null,
  makes_current boolean not null,
  publish_time timestamptz not null,
  actor text not null,
  reason text not null,
  request_id text,
  unique (actor, request_id)
);

-- The release that stored the row. Release 1.0 left it empty.
alter table catalog.publications add column if not exists release text;

create index if not exists publications_of_version on catalog.publications (version_id, sequence);
