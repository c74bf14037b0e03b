\set ON_ERROR_STOP on
\encoding UTF8

begin isolation level read committed, read write;
