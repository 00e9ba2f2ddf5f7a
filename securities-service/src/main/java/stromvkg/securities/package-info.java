/** The securities service: the ledger of fees, cash and guarantees under §§ 41 to 47. */
package stromvkg.securities;
