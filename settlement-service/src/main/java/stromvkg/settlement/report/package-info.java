/** What is read and never written: settled years, sums for the back office, and a provider's running exposure. */
package stromvkg.settlement.report;
