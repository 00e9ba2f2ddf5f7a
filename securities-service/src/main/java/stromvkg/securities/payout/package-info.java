/** Cash going back: one person prepares a pay-out, another releases it, and the bank's statement confirms it. */
package stromvkg.securities.payout;
