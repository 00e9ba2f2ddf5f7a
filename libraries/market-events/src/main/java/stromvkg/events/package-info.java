/** What the services tell each other over Kafka: a package for each publishing service. */
package stromvkg.events;
