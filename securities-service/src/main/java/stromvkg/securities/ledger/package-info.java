/** The double-entry books of each holder: accounts, postings, the journal and its balances. */
package stromvkg.securities.ledger;
