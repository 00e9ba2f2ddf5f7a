/** § 13k EnWG, "Nutzen statt Abregeln": the pages of the public, the participants and the TSOs. */
package stromvkg.platform.portal.curtailment;
