/** PostgreSQL and Kafka as part of one process: durable, on loopback only, and behind a password. */
package stromvkg.embedded;
