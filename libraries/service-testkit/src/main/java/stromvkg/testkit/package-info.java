/** Runs a service in a test, on a real PostgreSQL and Kafka, and keeps its events readable. */
package stromvkg.testkit;
