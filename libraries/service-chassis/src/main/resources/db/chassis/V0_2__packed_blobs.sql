-- Where this is set, the content is an LZ4 block of so many bytes; the hash is always that of the plain content.
alter table blob add column plain_length integer;
-- PostgreSQL's own compression would cost more than all the rest of an upload.
alter table blob alter column content set storage external;
