/** § 13k EnWG, "Nutzen statt Abregeln": registration, the daily tender, and settlement. */
package stromvkg.curtailment;
