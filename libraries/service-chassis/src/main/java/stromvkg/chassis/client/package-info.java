/** A small client of the API, shared by the front door, {@code play} and the tests. */
package stromvkg.chassis.client;
