/**
 * The calls of § 13k EnWG.
 */
package stromvkg.api.curtailment;
