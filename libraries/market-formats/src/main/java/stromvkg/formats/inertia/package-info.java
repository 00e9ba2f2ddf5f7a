/** Momentanreserve: the TSOs' file of a unit's operating values, and a case made of such files. */
package stromvkg.formats.inertia;
