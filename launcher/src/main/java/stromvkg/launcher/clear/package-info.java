/** The {@code clear} command. */
package stromvkg.launcher.clear;
