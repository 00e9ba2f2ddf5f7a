/** The pages of rounds and bids (§§ 35 to 40, 48 to 51 and 83): for the public, for bidders and for the regulator. */
package stromvkg.platform.portal.auction;
