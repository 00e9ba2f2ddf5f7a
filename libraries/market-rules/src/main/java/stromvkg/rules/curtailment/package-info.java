/**
 * § 13k EnWG, "Nutzen statt Abregeln": loads use the power that would otherwise be curtailed. Chapters are those of the
 * TSOs' implementation concept.
 */
package stromvkg.rules.curtailment;
