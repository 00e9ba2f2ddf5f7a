/** Puts the stored inputs before the rules, and notes the version of each. */
package stromvkg.availability.assessment;
