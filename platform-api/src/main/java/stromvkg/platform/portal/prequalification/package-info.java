/** Prequalification: a bidder's way from its own details to an application and its completion, and the TSO's review. */
package stromvkg.platform.portal.prequalification;
