/** The account of a bid: what is owed for it, what was given, and what becomes of that under §§ 44 to 47. */
package stromvkg.securities.account;
