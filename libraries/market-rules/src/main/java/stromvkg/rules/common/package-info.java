/** Amounts, time, series, findings and derivations: the words in which every part of the law is written. */
package stromvkg.rules.common;
