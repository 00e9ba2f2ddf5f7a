/** § 67: outages without duties, applied for per plant. */
package stromvkg.availability.outage;
