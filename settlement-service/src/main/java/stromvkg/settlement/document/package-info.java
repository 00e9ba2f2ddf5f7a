/**
 * Notices and statements. A document never changes once it is issued; its account takes the payments. Throughout, a
 * positive amount is in the provider's favour, and a negative one is owed by it.
 */
package stromvkg.settlement.document;
