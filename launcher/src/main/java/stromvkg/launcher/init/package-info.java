/** The {@code init} command. */
package stromvkg.launcher.init;
