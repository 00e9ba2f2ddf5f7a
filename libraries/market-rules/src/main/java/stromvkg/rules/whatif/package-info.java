/** What another value of a reading would do to awards, amounts and dates. */
package stromvkg.rules.whatif;
