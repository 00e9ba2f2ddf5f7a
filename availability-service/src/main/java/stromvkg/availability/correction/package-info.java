/** Anlage 6 Nr. 3.2.2: balancing energy, grid measures and black-start tests, as the TSO reports them. */
package stromvkg.availability.correction;
