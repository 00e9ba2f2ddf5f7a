/** What the TSOs set: each year's parameters and each region's safety margin, with the calculators for them. */
package stromvkg.curtailment.parameter;
