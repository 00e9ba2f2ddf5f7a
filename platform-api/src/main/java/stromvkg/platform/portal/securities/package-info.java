/** The pages of fees and securities: what a bidder owes and has given, and the daily work of a holder's staff. */
package stromvkg.platform.portal.securities;
