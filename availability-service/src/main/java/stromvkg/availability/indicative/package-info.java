/** § 71: indicative bids, by which capacity without an obligation earns premiums. */
package stromvkg.availability.indicative;
