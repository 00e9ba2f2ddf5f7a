/** The command {@code readings}: what each other value of a switch would do to a case. */
package stromvkg.launcher.readings;
