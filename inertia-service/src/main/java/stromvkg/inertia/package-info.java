/** Momentanreserve: from a framework contract over offers and monthly files to the yearly credit note. */
package stromvkg.inertia;
