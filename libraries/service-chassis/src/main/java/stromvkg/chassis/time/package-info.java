/** Guarantee 5: time is injected, and deadlines live in the database. */
package stromvkg.chassis.time;
