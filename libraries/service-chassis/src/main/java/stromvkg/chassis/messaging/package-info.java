/** Guarantee 2: events go from the store to Kafka at least once, and take effect in another service exactly once. */
package stromvkg.chassis.messaging;
