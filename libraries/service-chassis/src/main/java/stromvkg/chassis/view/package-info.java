/** Projection tables that hold one JSON record per id, and the paging of lists. */
package stromvkg.chassis.view;
