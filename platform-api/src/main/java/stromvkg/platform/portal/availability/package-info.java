/** Prices, the back-test, meter data, the months' figures, and what excuses or proves a plant (§§ 65 to 72). */
package stromvkg.platform.portal.availability;
