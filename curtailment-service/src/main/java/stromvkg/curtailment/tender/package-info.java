/** Chapters 6.2 to 9: each day's tender in each region, from its forecast to the confirmed allocations. */
package stromvkg.curtailment.tender;
