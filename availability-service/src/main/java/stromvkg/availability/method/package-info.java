/** The methods that the regulator approves: intraday exemptions (§ 66(3)) and baselines (§ 72). */
package stromvkg.availability.method;
