/** The {@code workday} command. */
package stromvkg.launcher.workday;
