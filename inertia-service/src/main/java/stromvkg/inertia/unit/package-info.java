/** Technical units, whose data the TSO confirms, and groups of them. */
package stromvkg.inertia.unit;
