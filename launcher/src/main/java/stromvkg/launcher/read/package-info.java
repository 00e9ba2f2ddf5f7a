/** {@code read}: prints a publisher's file as a plain table. */
package stromvkg.launcher.read;
