/** What each TSO keeps up to date: its details as the issuer of invoices, VAT rates and interest rates. */
package stromvkg.settlement.setup;
