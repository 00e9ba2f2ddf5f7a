/** § 13k EnWG: a month settled offline, the same played through the API, and the demo's sample. */
package stromvkg.launcher.curtailment;
