/** § 65(3): meter values, baselines and grid fees of plants, and what is missing. */
package stromvkg.availability.meter;
