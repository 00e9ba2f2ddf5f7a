/** The {@code up} command. */
package stromvkg.launcher.up;
