/** The {@code play} command. */
package stromvkg.launcher.play;
