/** Offers at the fixed prices: each binds a unit or a group, in one direction, for a term. */
package stromvkg.inertia.offer;
