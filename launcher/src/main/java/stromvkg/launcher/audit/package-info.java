/** The audit bundle: a market as a case, with its results, events and checksums. */
package stromvkg.launcher.audit;
