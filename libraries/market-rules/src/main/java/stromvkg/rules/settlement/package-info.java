/**
 * §§ 64 and 74 to 82: what a provider earns and owes. {@link stromvkg.rules.settlement.YearSettlement} puts the rules
 * together; each of the others is one section of the law.
 */
package stromvkg.rules.settlement;
