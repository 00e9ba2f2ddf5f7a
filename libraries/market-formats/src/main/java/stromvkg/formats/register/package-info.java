/** Exports of the Marktstammdatenregister, the Kraftwerksliste, and an aggregator's list of small plants. */
package stromvkg.formats.register;
