/** The event store and its transactions: guarantees 1, 4 and 8. */
package stromvkg.chassis.store;
