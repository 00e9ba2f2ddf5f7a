/** The monthly file of each unit, its check by the TSO, and minute values on request. */
package stromvkg.inertia.delivery;
