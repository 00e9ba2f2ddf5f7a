/** The {@code settle} command. */
package stromvkg.launcher.settle;
