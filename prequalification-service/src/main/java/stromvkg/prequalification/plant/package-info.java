/** §§ 28, 29 and 34: plants with their details, evidence and units, and the prequalifications that they hold. */
package stromvkg.prequalification.plant;
